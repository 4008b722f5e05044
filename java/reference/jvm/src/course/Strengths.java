import java.lang.ref.PhantomReference;
import java.lang.ref.ReferenceQueue;
import java.lang.ref.SoftReference;
import java.lang.ref.WeakReference;

public class Strengths {
    static class Receipt {}

    static void ask(String question, Object value) {
        System.out.println(question + ": " + (value == null ? "null" : "object"));
    }

    static void runOutOfMemory() {
        try {
            byte[] tooMuch = new byte[64 * 1024 * 1024];
        } catch (OutOfMemoryError expected) {
            // The JVM has tried everything by now.
        }
    }

    public static void main(String[] args) throws InterruptedException {
        // #region questions
        Receipt held = new Receipt();
        var queue = new ReferenceQueue<Receipt>();
        var weak = new WeakReference<>(new Receipt());
        var weakToHeld = new WeakReference<>(held);
        var soft = new SoftReference<>(new Receipt());
        var weakToSoft = new WeakReference<>(soft.get());
        var phantom = new PhantomReference<>(held, queue);

        ask("phantomAtFirst", phantom.get());

        System.gc();  // with plenty of memory free
        ask("weakAfterGc", weak.get());
        ask("weakToHeldAfterGc", weakToHeld.get());
        ask("softAfterGc", soft.get());
        ask("weakToSoftAfterGc", weakToSoft.get());
        ask("queueAfterGc", queue.poll());

        runOutOfMemory();  // catches an OutOfMemoryError
        ask("softAfterOom", soft.get());
        ask("heldAfterOom", held);

        held = null;
        System.gc();
        ask("queueAtLast", queue.remove(5000));
        // #endregion
    }
}
