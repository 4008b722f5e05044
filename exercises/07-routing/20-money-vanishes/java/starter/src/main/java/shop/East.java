package shop;

import com.baomidou.dynamic.datasource.annotation.DS;
import java.util.List;
import org.springframework.jdbc.core.DataClassRowMapper;
import org.springframework.jdbc.core.JdbcTemplate;
import org.springframework.stereotype.Service;

@Service
@DS("east")
public class East {
    private final JdbcTemplate jdbc;

    public East(JdbcTemplate jdbc) {
        this.jdbc = jdbc;
    }

    public void debit(String payer, int amount) {
        jdbc.update(
                "UPDATE wallets SET balance = balance - ? WHERE owner = ?",
                amount, payer);
    }

    public List<Transfer> due() {
        String sql = "SELECT id, payee, amount FROM outbox ORDER BY id";
        return jdbc.query(sql, new DataClassRowMapper<>(Transfer.class));
    }
}
