package beanlings.threads;

import java.util.LinkedHashMap;
import java.util.Map;

/** Whether a hot loop ends when another thread sets its flag. */
final class StopFlag {
    private static volatile boolean volatileFlag;

    // #region plain
    static boolean stopped;

    static void work() {
        while (!stopped) {
            // The JIT may read `stopped` once, before the loop.
        }
    }
    // #endregion

    static void workUntilVolatile() {
        while (!volatileFlag) {
            // Each round must read the field again.
        }
    }

    static Map<String, Boolean> all() throws InterruptedException {
        Map<String, Boolean> ended = new LinkedHashMap<>();
        ended.put("volatile", ends(StopFlag::workUntilVolatile, () -> volatileFlag = true));
        ended.put("plain", ends(StopFlag::work, () -> stopped = true));
        return ended;
    }

    private static boolean ends(Runnable loop, Runnable stop) throws InterruptedException {
        Thread worker = new Thread(loop);
        worker.setDaemon(true);
        worker.start();
        Thread.sleep(700);
        stop.run();
        worker.join(1500);
        return !worker.isAlive();
    }
}
