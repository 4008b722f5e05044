package java.util;

/** The generator that the JDK's documentation specifies, so a seed gives the same numbers. */
public class Random {
    private static final long FACTOR = 0x5DEECE66DL;
    private long state;

    public Random() { this(System.nanoTime()); }

    public Random(long seed) { state = seed ^ FACTOR; }

    private int bits(int count) {
        state = state * FACTOR + 11;
        return (int) (state << 16 >>> (64 - count));
    }

    public int nextInt() { return bits(32); }

    public long nextLong() { return ((long) nextInt() << 32) + nextInt(); }

    public boolean nextBoolean() { return bits(1) == 1; }

    public double nextDouble() { return (((long) bits(26) << 27) + bits(27)) / (double) (1L << 53); }

    public int nextInt(int bound) {
        if (bound < 1) throw new IllegalArgumentException("bound must be positive");
        if (Integer.bitCount(bound) == 1) return (int) ((long) bound * bits(31) >> 31);
        long evenlyDivisible = (1L << 31) / bound * bound;
        int drawn = bits(31);
        while (drawn >= evenlyDivisible) drawn = bits(31);
        return drawn % bound;
    }
}
