import java.util.Arrays;

public class ArrayMethods {
    public static void main(String[] args) throws Exception {
        int[] numbers = {5, -3, 12, 0, 100};
        int[] longer = Arrays.copyOf(numbers, 7);
        Arrays.sort(numbers);
        System.arraycopy(numbers, 0, numbers, 1, 3);
        System.out.println(Arrays.toString(numbers) + Arrays.toString(longer) + Arrays.binarySearch(numbers, 6));
        String[] words = {"pear", "Fig", "apple"};
        Arrays.sort(words);
        char[] line = new char[3];
        Arrays.fill(line, '-');
        System.out.println(Arrays.toString(Arrays.copyOfRange(words, 1, 4)) + new String(line) + Arrays.hashCode(words));
        System.out.println(Arrays.equals(numbers, numbers.clone()) + " " + Arrays.asList(words));
    }
}
