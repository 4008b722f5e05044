public class Causes {
    static class OutOfStock extends Exception {
        OutOfStock(String product, Throwable cause) { super("no " + product, cause); }
    }

    static void reserve() throws OutOfStock {
        try {
            throw new ArithmeticException();
        } catch (RuntimeException e) {
            throw new OutOfStock("tea", new IllegalStateException(e));
        }
    }

    public static void main(String[] args) throws Exception {
        try {
            reserve();
        } catch (OutOfStock e) {
            System.out.println(e + " / " + e.getCause().getMessage());
            e.printStackTrace();
        }
    }
}
