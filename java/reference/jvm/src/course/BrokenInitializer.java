public class BrokenInitializer {
    // #region settings
    static class Settings {
        static int port = Integer.parseInt("eighty");
    }
    // #endregion

    public static void main(String[] args) {
        for (int use = 1; use <= 2; use++) {
            try {
                System.out.println(Settings.port);
            } catch (Error e) {
                System.out.println("use " + use + ": " + e.getClass().getSimpleName());
            }
        }
    }
}
