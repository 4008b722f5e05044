/** Two nightly jobs. The first argument picks one. */
public class Nightly {
    // #region jobs
    static int rewards(Customer customer) {
        if (customer == null) return 0;
        return 1 + rewards(customer.referrer);
    }

    static int depth(int id) {
        if (id == 0) return 0;
        return 1 + depth(parentOf[id]);
    }
    // #endregion

    static class Customer {
        Customer referrer;
    }

    static int[] parentOf;

    public static void main(String[] args) {
        if (args[0].equals("rewards")) {
            Customer newest = null;
            for (int left = Integer.parseInt(args[1]); left > 0; left--) {
                Customer customer = new Customer();
                customer.referrer = newest;
                newest = customer;
            }
            System.out.println(rewards(newest));
            return;
        }
        parentOf = new int[args.length];
        for (int id = 1; id < args.length; id++) {
            parentOf[id] = Integer.parseInt(args[id]);
        }
        for (int id = 1; id < args.length; id++) {
            System.out.println(depth(id));
        }
    }
}
