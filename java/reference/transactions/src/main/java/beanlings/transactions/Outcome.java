package beanlings.transactions;

public final class Outcome {
    public interface Action {
        void run() throws Throwable;
    }

    private Outcome() {}

    /** "none", or the name of what the action throws. */
    public static String thrownBy(Action action) {
        try {
            action.run();
            return "none";
        } catch (Throwable thrown) {
            return thrown.getClass().getSimpleName();
        }
    }
}
