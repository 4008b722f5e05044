package shop;

import org.springframework.jdbc.core.JdbcTemplate;
import org.springframework.stereotype.Service;
import org.springframework.transaction.annotation.Transactional;

@Service
public class PurchaseService {
    private final Books books;
    private final JdbcTemplate jdbc;

    public PurchaseService(Books books, JdbcTemplate jdbc) {
        this.books = books;
        this.jdbc = jdbc;
    }

    @Transactional
    public void buy(String customer, String item) {
        jdbc.update("INSERT INTO orders (customer, item) VALUES (?, ?)", customer, item);
        books.recordAttempt(customer, item);
        books.recordSale(item);
        String sql = "UPDATE stock SET available = available - 1 WHERE item = ? AND available > 0";
        if (jdbc.update(sql, item) == 0) {
            throw new SoldOutException(item);
        }
    }
}
