package beanlings.ioc;

import beanlings.common.Recorder;
import beanlings.ioc.chapter.candidates.Candidates;
import beanlings.ioc.chapter.components.FirstBean;
import beanlings.ioc.chapter.container.SmallContainer;
import beanlings.ioc.chapter.cycles.Cycles;
import beanlings.ioc.chapter.devtools.Restart;
import beanlings.ioc.chapter.lifecycle.LifeCycle;
import beanlings.ioc.chapter.methods.BeanMethods;
import beanlings.ioc.chapter.scopes.Scopes;
import beanlings.ioc.chapter.settings.Binding;
import beanlings.ioc.chapter.settings.Placeholders;
import beanlings.ioc.chapter.settings.Profiles;
import beanlings.ioc.chapter.starter.Starters;
import beanlings.ioc.chapter.startup.StartUp;
import beanlings.ioc.generated.ConditionCases;
import beanlings.ioc.generated.PropertyCases;
import beanlings.ioc.generated.ValueCases;
import beanlings.ioc.generated.WiringCases;
import java.util.LinkedHashMap;
import java.util.Map;
import shop.ScanApplication;

public final class Main {
    public static void main(String[] args) throws Exception {
        System.setProperty("org.springframework.boot.logging.LoggingSystem", "none");
        Recorder recorder = new Recorder(args[0], "spring-boot", "spring-context", "snakeyaml");
        recorder.write("lessons", lessons());
        recorder.write("life-cycle", LifeCycle.record());
        recorder.write("start-up", StartUp.record());
        recorder.write("who-wins", Profiles.whoWins());
        recorder.write("starters", Starters.record());
        recorder.write("devtools", Restart.record());
        recorder.write("wiring", WiringCases.record(300));
        recorder.write("conditions", ConditionCases.record(120));
        recorder.write("precedence", PropertyCases.precedence(120));
        recorder.write("binding", PropertyCases.binding(200));
        recorder.write("values", ValueCases.record());
    }

    /** The Java that lessons and debriefs show, run. */
    private static Map<String, Object> lessons() {
        Map<String, Object> outcomes = new LinkedHashMap<>();
        outcomes.put("components", FirstBean.record());
        outcomes.put("scanning", ScanApplication.record());
        outcomes.put("beanMethods", BeanMethods.record());
        outcomes.put("candidates", Candidates.record());
        outcomes.put("scopes", Scopes.record());
        outcomes.put("cycles", Cycles.record());
        outcomes.put("placeholders", Placeholders.record());
        outcomes.put("profiles", Profiles.record());
        outcomes.put("binding", Binding.record());
        outcomes.put("container", SmallContainer.record());
        return outcomes;
    }
}
