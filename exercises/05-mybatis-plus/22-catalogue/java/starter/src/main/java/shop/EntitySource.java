package shop;

import java.util.List;

// Nothing to change here. This is the template that the generator's fields go into.
public class EntitySource {
    public static String of(String className, String table, List<Column> columns) {
        return """
                package generated;

                import com.baomidou.mybatisplus.annotation.*;

                @TableName("%s")
                public class %s {
                %s}
                """.formatted(table, className, declarationsOf(columns));
    }

    private static String declarationsOf(List<Column> columns) {
        StringBuilder source = new StringBuilder();
        for (Column column : columns) {
            Field field = Generator.fieldFor(column);
            String type = column.type().getSimpleName();
            source.append("    %s private %s %s;\n"
                    .formatted(field.annotation(), type, field.name()));
        }
        return source.toString();
    }
}
