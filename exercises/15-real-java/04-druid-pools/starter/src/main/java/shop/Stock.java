package shop;

import java.util.List;
import java.util.Optional;
import org.springframework.beans.factory.annotation.Qualifier;
import org.springframework.jdbc.core.DataClassRowMapper;
import org.springframework.jdbc.core.JdbcTemplate;
import org.springframework.jdbc.core.RowMapper;
import org.springframework.stereotype.Repository;

@Repository
public class Stock {
    public record Shelf(String warehouse, int quantity) {}

    private static final RowMapper<Shelf> SHELF = new DataClassRowMapper<>(Shelf.class);
    private static final String SHELVES =
            "SELECT warehouse, quantity FROM stock WHERE sku = ? ORDER BY warehouse";

    private final JdbcTemplate jdbc;

    public Stock(@Qualifier("stockJdbc") JdbcTemplate jdbc) {
        this.jdbc = jdbc;
    }

    public List<Shelf> shelves(String sku) {
        return jdbc.query(SHELVES, SHELF, sku).stream()
                .filter(shelf -> shelf.quantity() > 0)
                .toList();
    }

    /** The first warehouse that can ship the whole quantity. */
    public Optional<Shelf> source(String sku, int quantity) {
        return jdbc.queryForStream(SHELVES, SHELF, sku)
                .filter(shelf -> shelf.quantity() >= quantity)
                .findFirst();
    }
}
