public class Stocktake {
    // #region count
    static int count(int shelves) {
        int items = 0;
        while (shelves-- > 0) items += 7;
        return items;
    }
    // #endregion

    public static void main(String[] args) {
        count(Integer.parseInt(args[0]));
    }
}
