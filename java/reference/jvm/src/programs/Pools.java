public class Pools {
    public static void main(String[] args) throws Exception {
        String built = new StringBuilder("ship").append("ped-1").toString();
        System.out.println(built.intern() == built);
        System.out.println(built == "shipped-1");
        String other = new String("shipped-1");
        System.out.println((other == built) + " " + (other.intern() == built) + (String.valueOf((Object) built) == built));
    }
}
