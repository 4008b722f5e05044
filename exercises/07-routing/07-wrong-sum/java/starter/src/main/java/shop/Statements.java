package shop;

import org.springframework.jdbc.core.JdbcTemplate;
import org.springframework.stereotype.Service;

@Service
public class Statements {
    private final JdbcTemplate jdbc;
    private final Customers customers;

    public Statements(JdbcTemplate jdbc, Customers customers) {
        this.jdbc = jdbc;
        this.customers = customers;
    }

    @Db("archive")
    public String yearly(String customer) {
        Integer count = jdbc.queryForObject(
                "SELECT count(*) FROM orders WHERE customer = ?", Integer.class, customer);
        String name = customers.nameOf(customer);
        Integer sum = jdbc.queryForObject(
                "SELECT sum(total) FROM orders WHERE customer = ?", Integer.class, customer);
        return name + ": " + count + " orders, " + sum + " in all";
    }
}
