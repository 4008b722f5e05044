package beanlings.runner.jdbc;

import java.sql.SQLException;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.sqlite.SQLiteErrorCode;
import org.sqlite.SQLiteException;

/** Makes the exception that the sandbox has worded. */
public final class SqlErrors {
    private static final Pattern CODE = Pattern.compile("\\[(SQLITE_\\w+)]");

    private SqlErrors() {}

    public static SQLException of(String name, String message, String sqlState, int vendorCode) {
        Matcher code = CODE.matcher(message);
        if (!name.equals("SQLiteException") || sqlState != null || !code.lookingAt()) {
            return new SQLException(message, sqlState, vendorCode);
        }
        return new SQLiteException(message, SQLiteErrorCode.valueOf(code.group(1)));
    }
}
