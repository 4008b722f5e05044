package shop;

public class Generator {
    public static Field fieldFor(Column column) {
        return new Field(column.name(), "");
    }
}
