import java.util.Arrays;

public class Matrices {
    public static void main(String[] args) throws Exception {
        int[][] grid = new int[2][3];
        double[][][] partial = new double[2][1][];
        String[][] ragged = {{"a"}, {}, null};
        grid[1][2] = 7;
        int[][] shallow = grid.clone();
        shallow[0][0] = 4;
        System.out.println(Arrays.deepToString(grid) + Arrays.deepToString(partial) + Arrays.deepToString(ragged));
        System.out.println(grid.getClass().getName() + ragged.getClass().getSimpleName() + (grid instanceof Object[]));
    }
}
