public class SmallTypes {
    public static void main(String[] args) throws Exception {
        byte b = 127;
        short s = -32768;
        char c = 'x';
        b++;
        s--;
        c += 2;
        System.out.println(b + " " + s + " " + c + " " + (c + 1) + " " + (char) (c - 32) + (b & 0xff));
        boolean[] flags = {true, false};
        byte[] bytes = {(byte) 200};
        char[] chars = {'h', 'i', '\u4e2d'};
        System.out.println((flags[0] ^ flags[1]) + " " + bytes[0] + chars[2]);
        System.out.println(chars);
    }
}
