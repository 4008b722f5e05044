public class Builders {
    public static void main(String[] args) throws Exception {
        StringBuilder builder = new StringBuilder();
        for (int i = 0; i < 12; i++) builder.append(i).append(',');
        builder.setLength(builder.length() - 1);
        builder.insert(0, "[").append(1.5).append(true).append((Object) null).append(new char[] {']'});
        System.out.println(builder + " " + builder.capacity() + " " + builder.indexOf("10"));
        builder.setCharAt(0, '(');
        System.out.println(builder.deleteCharAt(1).delete(2, 8).replace(0, 1, "<<").reverse());
        System.out.println(new StringBuffer("ab").append('c').length());
    }
}
