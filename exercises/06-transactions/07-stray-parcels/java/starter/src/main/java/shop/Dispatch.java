package shop;

import org.springframework.jdbc.core.JdbcTemplate;
import org.springframework.stereotype.Repository;

@Repository
public class Dispatch {
    private final JdbcTemplate jdbc;

    public Dispatch(JdbcTemplate jdbc) {
        this.jdbc = jdbc;
    }

    public void insertOrder(String customer, String item) {
        jdbc.update("INSERT INTO orders (customer, item) VALUES (?, ?)", customer, item);
    }

    public void insertParcel(String label) {
        jdbc.update("INSERT INTO parcels VALUES (?)", label);
    }
}
