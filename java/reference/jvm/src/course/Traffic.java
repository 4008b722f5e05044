public class Traffic {
    static final int KB = 1024;

    public static void main(String[] args) {
        // #region traffic
        byte[][] catalog = new byte[128][64 * KB];  // 8 MB, for ever
        byte[][] sessions = new byte[96][];         // the latest 3 MB
        for (int request = 0; request < 3000; request++) {
            sessions[request % 96] = new byte[32 * KB];
            byte[] page = new byte[64 * KB];        // garbage at once
        }
        // #endregion
        System.out.println(catalog.length);
    }
}
