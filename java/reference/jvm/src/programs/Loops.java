public class Loops {
    public static void main(String[] args) throws Exception {
        outer:
        for (int i = 0; i < 5; i++) {
            int j = 0;
            do {
                if (j == 2 && i == 1) continue outer;
                if (i == 3) break outer;
                System.out.print(i * 10 + j + " ");
            } while (++j < 4);
        }
        System.out.println();
    }
}
