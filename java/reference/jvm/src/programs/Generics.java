public class Generics {
    static class Node<T extends Comparable<T>> {
        T value;
        Node<T> left, right;

        Node(T value) { this.value = value; }

        static <T extends Comparable<T>> Node<T> insert(Node<T> node, T value) {
            if (node == null) return new Node<>(value);
            if (value.compareTo(node.value) < 0) node.left = insert(node.left, value);
            else node.right = insert(node.right, value);
            return node;
        }

        public String toString() { return "(" + left + " " + value + " " + right + ")"; }
    }

    public static void main(String[] args) throws Exception {
        Node<String> words = null;
        for (String word : "tea cup pot leaf".split(" ")) words = Node.insert(words, word);
        System.out.println(words + " " + Node.insert(new Node<>(2), 1));
    }
}
