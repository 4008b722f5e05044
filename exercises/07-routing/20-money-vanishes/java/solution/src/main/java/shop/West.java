package shop;

import com.baomidou.dynamic.datasource.annotation.DS;
import org.springframework.jdbc.core.JdbcTemplate;
import org.springframework.stereotype.Service;
import org.springframework.transaction.annotation.Transactional;

@Service
@DS("west")
public class West {
    private final JdbcTemplate jdbc;

    public West(JdbcTemplate jdbc) {
        this.jdbc = jdbc;
    }

    @Transactional
    public void credit(long id, String payee, int amount) {
        String seen = "SELECT count(*) FROM received WHERE id = ?";
        if (jdbc.queryForObject(seen, Integer.class, id) > 0) {
            return;
        }
        jdbc.update("INSERT INTO received VALUES (?)", id);
        String pay =
                "UPDATE wallets SET balance = balance + ? WHERE owner = ?";
        jdbc.update(pay, amount, payee);
    }
}
