package beanlings.ioc.chapter.startup;

import static beanlings.ioc.Log.log;

import beanlings.ioc.Launch;
import beanlings.ioc.Log;
import jakarta.annotation.PostConstruct;
import java.util.LinkedHashMap;
import java.util.Map;
import org.springframework.beans.factory.SmartInitializingSingleton;
import org.springframework.beans.factory.config.BeanFactoryPostProcessor;
import org.springframework.beans.factory.config.BeanPostProcessor;
import org.springframework.beans.factory.config.ConfigurableListableBeanFactory;
import org.springframework.boot.CommandLineRunner;
import org.springframework.stereotype.Component;

public final class StartUp {
    private StartUp() {}

    public static Object record() {
        Map<String, Object> outcomes = new LinkedHashMap<>();
        outcomes.put("wrapAfter", run(SelfTest.class, Census.class, CardGateway.class, Auditor.class, Editor.class));
        outcomes.put("wrapBefore", run(SelfTest.class, CardGateway.class, HastyAuditor.class));
        outcomes.put("injectedIntoProcessor", run(SelfTest.class, CardGateway.class, NeedyAuditor.class));
        outcomes.put("askedForByClass", run(Refunds.class, CardGateway.class, Auditor.class));
        return outcomes;
    }

    private static Object run(Class<?>... sources) {
        return new Launch(sources).observe(context -> Log.take());
    }
}

interface PaymentGateway {
    void charge(int cents);
}

class CardGateway implements PaymentGateway {
    @PostConstruct
    void connect() {
        log("connect");
    }

    public void charge(int cents) {
        log("charge");
    }
}

record Audited(PaymentGateway target, String name) implements PaymentGateway {
    public void charge(int cents) {
        log("audit");
        target.charge(cents);
    }
}

record Refunds(CardGateway gateway) {}

@Component
class Auditor implements BeanPostProcessor {
    @Override
    public Object postProcessAfterInitialization(Object bean,
                                                 String name) {
        if (bean instanceof PaymentGateway gateway) {
            return new Audited(gateway, name);
        }
        return bean;
    }
}

class HastyAuditor implements BeanPostProcessor {
    @Override
    public Object postProcessBeforeInitialization(Object bean, String name) {
        return bean instanceof PaymentGateway gateway ? new Audited(gateway, name) : bean;
    }
}

class NeedyAuditor extends Auditor {
    NeedyAuditor(PaymentGateway gateway) {}
}

// #region runner
@Component
class SelfTest implements CommandLineRunner {
    private final PaymentGateway gateway;

    SelfTest(PaymentGateway gateway) {
        this.gateway = gateway;
    }

    @Override
    public void run(String... args) {
        gateway.charge(0);
    }
}
// #endregion

class Census implements SmartInitializingSingleton {
    public void afterSingletonsInstantiated() {
        log("singletons ready");
    }
}

class Editor implements BeanFactoryPostProcessor {
    public void postProcessBeanFactory(ConfigurableListableBeanFactory factory) {
        log("definitions");
    }
}

// #region roll-call
@Component
class RollCall implements BeanPostProcessor {
    @Override
    public Object postProcessAfterInitialization(Object bean,
                                                 String name) {
        System.out.println(name + " is ready");
        return bean;
    }
}
// #endregion
