public class StackTraces {
    static void descend(int levels) {
        if (levels == 0) throw new IllegalStateException();
        descend(levels - 1);
    }

    public static void main(String[] args) {
        for (int levels : new int[] {2, 2000}) {
            try {
                descend(levels);
            } catch (IllegalStateException e) {
                StackTraceElement[] trace = e.getStackTrace();
                System.out.println(trace.length + " " + trace[1] + " " + trace[0].getClassName()
                        + trace[0].getMethodName() + trace[0].getLineNumber());
            }
        }
        System.out.println(Thread.currentThread().getName());
    }
}
