public class Initializers {
    static int say(String text) {
        System.out.println(text);
        return 1;
    }

    interface Plain { int A = say("Plain"); }

    interface WithDefault {
        int B = say("WithDefault");

        default void run() {}
    }

    static class Base {
        static { say("Base static"); }
        { say("Base block"); }
    }

    static class Derived extends Base implements Plain, WithDefault {
        static int early = Other.late + 1;
        int field = say("Derived field");

        Derived() { this(say("argument")); }

        Derived(int unused) { say("Derived body"); }
    }

    static class Other {
        static int late = Derived.early + 10;
    }

    public static void main(String[] args) throws Exception {
        new Derived();
        System.out.println(Derived.early + " " + Other.late + " " + Derived.A);
    }
}
