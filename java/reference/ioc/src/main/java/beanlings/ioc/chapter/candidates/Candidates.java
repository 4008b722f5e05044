package beanlings.ioc.chapter.candidates;

import beanlings.ioc.Launch;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import javax.sql.DataSource;
import org.springframework.beans.factory.annotation.Qualifier;
import org.springframework.context.annotation.Bean;
import org.springframework.context.annotation.Configuration;
import org.springframework.context.annotation.Primary;
import org.springframework.core.annotation.Order;
import org.springframework.jdbc.datasource.DriverManagerDataSource;
import org.springframework.stereotype.Component;
import org.springframework.stereotype.Service;

public final class Candidates {
    private Candidates() {}

    public static Object record() {
        Map<String, Object> outcomes = new LinkedHashMap<>();
        outcomes.put("qualified", new Launch(QuickMailer.class, BulkMailer.class, Newsletter.class)
                .observe(context -> context.getBean(Newsletter.class).mailer.getClass().getSimpleName()));
        outcomes.put("onlyNamed", new Launch(QuickMailer.class, BulkMailer.class, Campaign.class)
                .observe(context -> context.getBean(Campaign.class).bulkMailer().getClass().getSimpleName()));
        outcomes.put("archive", new Launch(Databases.class, ArchiveReport.class)
                .observe(context -> ((DriverManagerDataSource) context.getBean(ArchiveReport.class).source).getUrl()));
        outcomes.put("amountDue", new Launch(Sale.class, Voucher.class, Till.class)
                .observe(context -> context.getBean(Till.class).amountDue(2500)));
        return outcomes;
    }
}

interface Mailer {}

// #region mailers
@Component
@Primary
class QuickMailer implements Mailer {}

@Component
class BulkMailer implements Mailer {}

@Service
class Newsletter {
    final Mailer mailer;

    Newsletter(@Qualifier("bulkMailer") Mailer mailer) {
        this.mailer = mailer;
    }
}
// #endregion

@Service
record Campaign(Mailer bulkMailer) {}

// #region databases
@Configuration
class Databases {
    @Bean
    @Primary
    DataSource shopDataSource() {
        return new DriverManagerDataSource("jdbc:sqlite:shop");
    }

    @Bean
    DataSource archiveDataSource() {
        return new DriverManagerDataSource("jdbc:sqlite:archive");
    }
}

@Service
class ArchiveReport {
    final DataSource source;

    ArchiveReport(@Qualifier("archiveDataSource") DataSource source) {
        this.source = source;
    }
}
// #endregion

interface Discount {
    int apply(int cents);
}

@Component
@Order(20)
class Sale implements Discount {
    public int apply(int cents) {
        return Math.round(cents * 0.9f);
    }
}

// #region discounts
@Component
@Order(10)
class Voucher implements Discount {
    public int apply(int cents) {
        return Math.max(0, cents - 500);
    }
}

@Service
class Till {
    private final List<Discount> discounts;

    Till(List<Discount> discounts) {
        this.discounts = discounts;
    }

    int amountDue(int total) {
        int due = total;
        for (Discount discount : discounts) {
            due = discount.apply(due);
        }
        return due;
    }
}
// #endregion
