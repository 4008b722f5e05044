import java.util.Objects;

public class Cloning {
    static class Item implements Cloneable {
        String name = "tea";
        int[] sizes = {1};

        public Item clone() throws CloneNotSupportedException { return (Item) super.clone(); }

        public boolean equals(Object other) { return other instanceof Item && Objects.equals(name, ((Item) other).name); }

        public int hashCode() { return Objects.hash(name, 3, 2.5, null); }
    }

    public static void main(String[] args) throws Exception {
        Item item = new Item();
        Item copy = item.clone();
        System.out.println((copy == item) + " " + copy.equals(item) + (copy.sizes == item.sizes) + " " + copy);
        try {
            new Cloning().clone();
        } catch (CloneNotSupportedException e) {
            System.out.println(e);
        }
    }
}
