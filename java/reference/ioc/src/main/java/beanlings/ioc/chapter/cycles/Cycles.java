package beanlings.ioc.chapter.cycles;

import beanlings.ioc.Launch;
import java.util.LinkedHashMap;
import java.util.Map;
import org.springframework.beans.factory.annotation.Autowired;
import org.springframework.context.annotation.Lazy;
import org.springframework.stereotype.Service;

public final class Cycles {
    private Cycles() {}

    public static Object record() {
        Map<String, Object> outcomes = new LinkedHashMap<>();
        for (boolean allowed : new boolean[] {false, true}) {
            String setting = allowed ? ", allowed" : "";
            outcomes.put("constructors" + setting, start(allowed, Hen.class, Egg.class));
            outcomes.put("fields" + setting, start(allowed, Stock.class, Purchasing.class));
        }
        outcomes.put("lazy", start(false, Lock.class, Key.class));
        return outcomes;
    }

    /** Without the setting, this is Boot's default. */
    private static Object start(boolean allowed, Class<?>... sources) {
        Launch launch = new Launch(sources);
        if (allowed) {
            launch.args("--spring.main.allow-circular-references=true");
        }
        return launch.observe(context -> "starts");
    }
}

record Hen(Egg egg) {}

record Egg(Hen hen) {}

class Lock {
    Lock(Key key) {}
}

class Key {
    Key(@Lazy Lock lock) {}
}

// #region fields
@Service
class Stock {
    @Autowired Purchasing purchasing;
}

@Service
class Purchasing {
    @Autowired Stock stock;
}
// #endregion
