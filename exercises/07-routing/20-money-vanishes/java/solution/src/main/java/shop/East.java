package shop;

import com.baomidou.dynamic.datasource.annotation.DS;
import java.util.List;
import org.springframework.jdbc.core.DataClassRowMapper;
import org.springframework.jdbc.core.JdbcTemplate;
import org.springframework.stereotype.Service;
import org.springframework.transaction.annotation.Transactional;

@Service
@DS("east")
public class East {
    private final JdbcTemplate jdbc;

    public East(JdbcTemplate jdbc) {
        this.jdbc = jdbc;
    }

    @Transactional
    public void debit(String payer, String payee, int amount) {
        jdbc.update(
                "UPDATE wallets SET balance = balance - ? WHERE owner = ?",
                amount, payer);
        jdbc.update("INSERT INTO outbox (payee, amount) VALUES (?, ?)",
                payee, amount);
    }

    public List<Transfer> due() {
        String sql = "SELECT id, payee, amount FROM outbox ORDER BY id";
        return jdbc.query(sql, new DataClassRowMapper<>(Transfer.class));
    }

    public void settle(long id) {
        jdbc.update("DELETE FROM outbox WHERE id = ?", id);
    }
}
