public class Exit {
    public static void main(String[] args) throws Exception {
        try {
            System.err.println("leaving");
            System.exit(3);
        } finally {
            System.out.println("never");
        }
    }
}
