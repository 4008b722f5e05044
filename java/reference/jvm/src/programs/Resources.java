public class Resources {
    static class Handle implements AutoCloseable {
        final String name;

        Handle(String name) { this.name = name; }

        public void close() {
            System.out.println("close " + name);
            throw new IllegalStateException(name);
        }
    }

    public static void main(String[] args) throws Exception {
        try (Handle a = new Handle("a"); Handle b = new Handle("b")) {
            throw new Exception("body");
        } catch (Exception e) {
            System.out.println(e.getMessage() + e.getSuppressed().length + e.getSuppressed()[0]);
        }
    }
}
