package shop;

import com.baomidou.mybatisplus.core.toolkit.StringUtils;

public class Generator {
    public static Field fieldFor(Column column) {
        String name = StringUtils.underlineToCamel(column.name());
        if (column.isKey()) {
            return new Field(name, "@TableId(type = IdType.AUTO)");
        }
        return new Field(name, switch (column.name()) {
            case "deleted" -> "@TableLogic";
            case "created_by" -> "@TableField(fill = FieldFill.INSERT)";
            case "updated_by" -> "@TableField(fill = FieldFill.INSERT_UPDATE)";
            default -> "";
        });
    }
}
