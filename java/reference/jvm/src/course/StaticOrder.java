public class StaticOrder {
    // #region registry
    static class Registry {
        static Registry instance = new Registry();
        static int shops;
        static int tills = 5;

        Registry() {
            shops++;
            tills++;
        }
    }
    // #endregion

    public static void main(String[] args) {
        System.out.println("shops: " + Registry.shops + "\ntills: " + Registry.tills);
    }
}
