package shop;

public interface Courier {
    /**
     * Asks the courier's server for a label, which takes 200 ms.
     *
     * @throws IllegalArgumentException if the courier does not carry the item
     */
    String label(String item);
}
