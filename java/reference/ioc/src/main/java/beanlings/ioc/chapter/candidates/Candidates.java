package beanlings.ioc.chapter.candidates;

import beanlings.ioc.Launch;
import java.util.LinkedHashMap;
import java.util.Map;
import org.springframework.beans.factory.annotation.Qualifier;
import org.springframework.context.annotation.Primary;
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
