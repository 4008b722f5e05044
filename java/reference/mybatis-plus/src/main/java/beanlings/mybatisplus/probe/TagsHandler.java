package beanlings.mybatisplus.probe;

import java.sql.CallableStatement;
import java.sql.PreparedStatement;
import java.sql.ResultSet;
import java.sql.SQLException;
import java.util.List;
import org.apache.ibatis.type.BaseTypeHandler;
import org.apache.ibatis.type.JdbcType;

public class TagsHandler extends BaseTypeHandler<List<String>> {
    @Override
    public void setNonNullParameter(PreparedStatement ps, int i,
            List<String> tags, JdbcType type) throws SQLException {
        ps.setString(i, String.join(";", tags));
    }

    @Override
    public List<String> getNullableResult(ResultSet rs, String column)
            throws SQLException {
        return split(rs.getString(column));
    }

    @Override
    public List<String> getNullableResult(ResultSet rs, int column) throws SQLException {
        return split(rs.getString(column));
    }

    @Override
    public List<String> getNullableResult(CallableStatement call, int column) throws SQLException {
        return split(call.getString(column));
    }

    private static List<String> split(String text) {
        if (text == null) {
            return null;
        }
        return text.isEmpty() ? List.of() : List.of(text.split(";"));
    }
}
