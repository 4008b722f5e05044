/** Keeps some blocks of 128 KB alive while megabytes of garbage go by. */
public class Ageing {
    public static void main(String[] args) {
        int blocks = Integer.parseInt(args[0]);
        int megabytes = Integer.parseInt(args[1]);
        // Moves what the JDK made at start-up to the old generation, out of the experiment's way.
        System.gc();
        // #region ageing
        byte[][] kept = new byte[blocks][128 * 1024];
        for (int i = 0; i < megabytes * 16; i++) {
            byte[] garbage = new byte[64 * 1024];
        }
        // #endregion
        System.out.println(kept.length);
    }
}
