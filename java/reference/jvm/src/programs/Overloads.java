public class Overloads {
    static String of(long n) { return "long"; }

    static String of(Integer n) { return "Integer"; }

    static String of(Object o) { return "Object"; }

    static String of(int... many) { return "varargs " + many.length; }

    public static void main(String[] args) throws Exception {
        Object hidden = 1;
        System.out.println(of(1) + of((Integer) 1) + of(hidden) + of() + of(1, 2) + of('c') + of(1.5));
    }
}
