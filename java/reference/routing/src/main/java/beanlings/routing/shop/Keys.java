package beanlings.routing.shop;

final class Keys {
    static void setAndRemove() {
        // #region local
        ThreadLocal<String> key = new ThreadLocal<>();
        key.set("archive");  // for this thread only
        key.get();           // "archive" here, null on any other thread
        key.remove();
        // #endregion
    }
}
