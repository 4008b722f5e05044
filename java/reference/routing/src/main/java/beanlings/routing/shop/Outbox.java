package beanlings.routing.shop;

import com.baomidou.dynamic.datasource.annotation.DS;
import org.springframework.jdbc.core.JdbcTemplate;
import org.springframework.stereotype.Service;
import org.springframework.transaction.annotation.Transactional;

@Service
public class Outbox {
    private final JdbcTemplate jdbc;

    Outbox(JdbcTemplate jdbc) {
        this.jdbc = jdbc;
    }

    // #region send
    @DS("east")
    @Transactional
    public void send(String from, String to, int amount) {
        jdbc.update(
                "UPDATE wallets SET balance = balance - ? WHERE owner = ?",
                amount, from);
        jdbc.update("INSERT INTO outbox (payee, amount) VALUES (?, ?)",
                to, amount);
    }
    // #endregion
}
