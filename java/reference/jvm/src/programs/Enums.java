public class Enums {
    enum Status {
        NEW(1), PAID(2) {
            public String toString() { return "paid!"; }
        }, SHIPPED(5);

        final int days;

        Status(int days) { this.days = days; }
    }

    public static void main(String[] args) throws Exception {
        for (Status status : Status.values()) {
            switch (status) {
                case NEW: System.out.println("new"); break;
                default: System.out.println(status + status.name() + status.ordinal() + status.days + status.compareTo(Status.PAID));
            }
        }
        System.out.println(Status.valueOf("SHIPPED") == Status.SHIPPED);
        try {
            Status.valueOf("LOST");
        } catch (IllegalArgumentException e) {
            System.out.println(e.getMessage());
        }
    }
}
