package shop;

import com.baomidou.dynamic.datasource.annotation.DS;
import org.springframework.jdbc.core.JdbcTemplate;
import org.springframework.stereotype.Service;

@Service
@DS("west")
public class West {
    private final JdbcTemplate jdbc;

    public West(JdbcTemplate jdbc) {
        this.jdbc = jdbc;
    }

    public void credit(String payee, int amount) {
        jdbc.update(
                "UPDATE wallets SET balance = balance + ? WHERE owner = ?",
                amount, payee);
    }
}
