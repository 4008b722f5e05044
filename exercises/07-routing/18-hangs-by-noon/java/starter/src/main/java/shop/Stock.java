package shop;

import java.sql.Connection;
import java.sql.PreparedStatement;
import java.sql.ResultSet;
import java.sql.SQLException;
import javax.sql.DataSource;
import org.springframework.stereotype.Repository;

@Repository
public class Stock {
    private final DataSource dataSource;

    public Stock(DataSource dataSource) {
        this.dataSource = dataSource;
    }

    public int unitsOf(String sku) throws SQLException {
        String sql = "SELECT units FROM stock WHERE sku = ?";
        Connection connection = dataSource.getConnection();
        PreparedStatement query = connection.prepareStatement(sql);
        query.setString(1, sku);
        ResultSet rows = query.executeQuery();
        if (!rows.next()) {
            return 0;
        }
        int units = rows.getInt("units");
        connection.close();
        return units;
    }
}
