package beanlings.transactions.lessons;

import org.springframework.beans.factory.annotation.Autowired;
import org.springframework.jdbc.core.JdbcTemplate;

/** The shop's writes, reduced to a named row each. The item "ghost" is sold out. */
class Tables {
    static class SoldOutException extends RuntimeException {}

    static class CardDeclinedException extends Exception {}

    @Autowired JdbcTemplate jdbc;

    void insertOrder(String item) {
        write("order " + item);
    }

    void takeStock(String item) {
        if (item.equals("ghost")) {
            throw new SoldOutException();
        }
        write("stock " + item);
    }

    void charge(String card) throws CardDeclinedException {
        if (card.equals("expired")) {
            throw new CardDeclinedException();
        }
    }

    void insertAudit(String text) {
        jdbc.update("INSERT INTO audit_rows VALUES (?)", text);
    }

    void write(String label) {
        jdbc.update("INSERT INTO shop_rows VALUES (?)", label);
    }
}
