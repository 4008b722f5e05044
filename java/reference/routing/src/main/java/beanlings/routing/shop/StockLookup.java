package beanlings.routing.shop;

import java.sql.Connection;
import java.sql.PreparedStatement;
import java.sql.ResultSet;
import java.sql.SQLException;
import javax.sql.DataSource;

record StockLookup(DataSource dataSource) {
    // #region close
    int unitsOf(String sku) throws SQLException {
        String sql = "SELECT units FROM stock WHERE sku = ?";
        try (Connection connection = dataSource.getConnection();
             PreparedStatement query = connection.prepareStatement(sql)) {
            query.setString(1, sku);
            ResultSet rows = query.executeQuery();
            return rows.next() ? rows.getInt(1) : 0;
        }
    }
    // #endregion
}
