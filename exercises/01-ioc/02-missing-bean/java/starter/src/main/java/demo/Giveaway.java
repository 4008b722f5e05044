package demo;

import org.springframework.jdbc.core.JdbcTemplate;
import org.springframework.stereotype.Component;

/** For trade fairs only. */
@Component
public class Giveaway {
    public Giveaway(JdbcTemplate jdbc) {
        jdbc.update("UPDATE products SET price = 0");
    }
}
