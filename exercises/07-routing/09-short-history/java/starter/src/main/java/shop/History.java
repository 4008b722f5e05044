package shop;

import java.util.List;
import org.springframework.jdbc.core.JdbcTemplate;
import org.springframework.stereotype.Service;

@Service
public class History {
    private final JdbcTemplate jdbc;

    public History(JdbcTemplate jdbc) {
        this.jdbc = jdbc;
    }

    @Db("archives")
    public List<Integer> totalsOf(String customer) {
        String sql = "SELECT total FROM orders WHERE customer = ?";
        return jdbc.queryForList(sql, Integer.class, customer);
    }
}
