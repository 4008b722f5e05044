package beanlings.ioc.generated;

import beanlings.ioc.Launch;
import com.fasterxml.jackson.annotation.JsonInclude;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** Which beans get defined, and in what order, under random conditions. Beans have the types P, Q and R. */
public final class ConditionCases {
    @JsonInclude(JsonInclude.Include.NON_DEFAULT)
    record Condition(String kind, String value, String havingValue, boolean matchIfMissing) {}

    @JsonInclude(JsonInclude.Include.NON_DEFAULT)
    record Method(String name, String type, boolean primary, Condition condition) {}

    @JsonInclude(JsonInclude.Include.NON_DEFAULT)
    record Config(String name, boolean auto, boolean excluded, String before, String after, Condition condition,
            List<Method> methods) {}

    record Application(List<Config> configs, List<String> args) {}

    record Case(Application application, Object outcome) {}

    private final Dice dice = new Dice(2);

    private ConditionCases() {}

    public static List<?> record(int count) throws Exception {
        List<Application> applications = Stream.generate(new ConditionCases()::application).limit(count).toList();
        List<Case> cases = new ArrayList<>();
        try (CompiledCases compiled = new CompiledCases(applications.stream().map(ConditionCases::source).toList())) {
            for (Application application : applications) {
                List<Class<?>> own = new ArrayList<>(List.of(compiled.load(cases.size(), "App")));
                List<Class<?>> starters = new ArrayList<>();
                for (Config config : application.configs()) {
                    (config.auto() ? starters : own).add(compiled.load(cases.size(), config.name()));
                }
                Launch launch = new Launch(own.toArray(Class<?>[]::new)).args(application.args().toArray(String[]::new));
                starters.forEach(launch::starter);
                cases.add(new Case(application, launch.observe(context ->
                        Stream.of(context.getBeanDefinitionNames()).filter(name -> name.matches("m\\d+")).toList())));
            }
        }
        return cases;
    }

    private Application application() {
        List<Config> configs = new ArrayList<>();
        for (String name : List.of("Own1", "Own2")) {
            configs.add(new Config(name, false, false, null, null, condition(25, false), methods(configs.size())));
        }
        // Each may only name one that comes earlier in this list, so their order has no cycle.
        List<String> earlier = new ArrayList<>();
        for (String name : dice.shuffled(List.of("AutoA", "AutoB", "AutoC"))) {
            String other = earlier.isEmpty() ? null : dice.maybe(50, dice.pick(earlier));
            boolean before = dice.chance(50);
            configs.add(new Config(name, true, dice.chance(12), before ? other : null, before ? null : other,
                    condition(35, false), methods(configs.size())));
            earlier.add(name);
        }
        Stream<String> args = Stream.of(
                dice.maybe(60, "--" + dice.pick("sms.send-enabled", "sms.sendEnabled") + "="
                        + dice.pick("true", "false", "TRUE", "False", "on", "")),
                dice.maybe(60, "--spring.profiles.active=" + dice.pick("dev", "prod", "prod,eu")),
                dice.maybe(15, "--spring.main.allow-bean-definition-overriding=true"));
        return new Application(configs, args.filter(arg -> arg != null).toList());
    }

    private List<Method> methods(int config) {
        List<Method> methods = new ArrayList<>();
        for (int index = dice.between(0, 2); index > 0; index--) {
            String name = index == 1 && dice.chance(20) ? "m0" : "m" + (config + 1) + index;
            methods.add(new Method(name, dice.pick("P", "Q", "R"), dice.chance(20), condition(70, true)));
        }
        return methods;
    }

    private Condition condition(int percent, boolean onMethod) {
        String type = dice.pick("P", "Q", "R");
        return dice.maybe(percent, switch (dice.between(1, 6)) {
            case 1, 2 -> new Condition("ConditionalOnMissingBean", onMethod ? dice.maybe(40, type) : type, null, false);
            case 3 -> new Condition(dice.pick("ConditionalOnBean", "ConditionalOnSingleCandidate"), type, null, false);
            case 4 -> new Condition("Profile",
                    dice.pick("prod", "!prod", "prod & eu", "dev | eu", "default", "!(dev | eu)"), null, false);
            default -> new Condition("ConditionalOnProperty", "sms.send-enabled",
                    dice.pick("", "true", "false"), dice.chance(40));
        });
    }

    private static String source(Application application) {
        String excluded = application.configs().stream()
                .filter(Config::excluded).map(config -> config.name() + ".class").collect(Collectors.joining(", "));
        return "static class P {} static class Q {} static class R {}\n"
                + "@EnableAutoConfiguration(exclude = {" + excluded + "}) static class App {}\n"
                + application.configs().stream().map(ConditionCases::source).collect(Collectors.joining());
    }

    private static String source(Config config) {
        String kind = config.auto()
                ? "@AutoConfiguration(before = {%s}, after = {%s})".formatted(literal(config.before()), literal(config.after()))
                : "@Configuration(proxyBeanMethods = false)";
        String methods = config.methods().stream()
                .map(method -> "@Bean %s %s %s %s() { return new %3$s(); }\n".formatted(
                        method.primary() ? "@Primary" : "", source(method.condition()), method.type(), method.name()))
                .collect(Collectors.joining());
        return "%s %s static class %s { %s }\n".formatted(kind, source(config.condition()), config.name(), methods);
    }

    private static String source(Condition condition) {
        if (condition == null) {
            return "";
        }
        return "@" + condition.kind() + "(" + switch (condition.kind()) {
            case "Profile" -> "\"" + condition.value() + "\"";
            case "ConditionalOnProperty" -> "name = \"%s\", havingValue = \"%s\", matchIfMissing = %s"
                    .formatted(condition.value(), condition.havingValue(), condition.matchIfMissing());
            default -> literal(condition.value());
        } + ")";
    }

    private static String literal(String type) {
        return type == null ? "" : type + ".class";
    }
}
