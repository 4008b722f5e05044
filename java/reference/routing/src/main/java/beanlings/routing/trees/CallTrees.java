package beanlings.routing.trees;

import beanlings.routing.Sandbox;
import beanlings.routing.shop.RoutingAspect;
import beanlings.routing.shop.RoutingContext;
import beanlings.routing.shop.RoutingDataSource;
import com.baomidou.dynamic.datasource.toolkit.DynamicDataSourceContextHolder;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.function.Function;
import javax.sql.DataSource;
import org.mybatis.spring.annotation.MapperScan;
import org.springframework.boot.autoconfigure.EnableAutoConfiguration;
import org.springframework.boot.builder.SpringApplicationBuilder;
import org.springframework.context.ConfigurableApplicationContext;
import org.springframework.context.annotation.Bean;
import org.springframework.context.annotation.Import;
import org.springframework.core.env.Environment;
import org.springframework.jdbc.datasource.LazyConnectionDataSourceProxy;

/** Seeded call trees, on a router of one's own under four aspects, and on dynamic-datasource. */
public final class CallTrees {
    private static final int TREES_AN_APPLICATION = 60;

    record Case(String application, Call tree, List<String> log, Map<String, List<Integer>> marks, String keyLeft) {}

    @EnableAutoConfiguration
    @MapperScan(basePackageClasses = WhoMapper.class)
    @Import({PlainService.class, ArchiveLevelService.class})
    static class Services {}

    static class OwnRouter {
        @Bean
        DataSource dataSource(Sandbox sandbox, Environment environment) {
            RoutingDataSource router = new RoutingDataSource();
            router.setTargetDataSources(Map.of(
                    "master", sandbox.database("master"),
                    "replica", sandbox.database("replica_1"),
                    "archive", sandbox.database("archive")));
            router.setDefaultTargetDataSource(sandbox.database("master"));
            router.setLenientFallback(!environment.matchesProfiles("strict"));
            router.afterPropertiesSet();
            return environment.matchesProfiles("lazy") ? new LazyConnectionDataSourceProxy(router) : router;
        }
    }

    public static List<Case> record(Sandbox sandbox) {
        Map<String, SpringApplicationBuilder> applications = new LinkedHashMap<>();
        Function<Class<?>, SpringApplicationBuilder> with =
                aspect -> sandbox.application(Services.class, OwnRouter.class, aspect);
        applications.put("restoring", with.apply(RoutingAspect.class));
        applications.put("restoring strict", with.apply(RoutingAspect.class).profiles("strict"));
        applications.put("unordered", with.apply(FaultyAspects.Unordered.class));
        applications.put("unordered lazy", with.apply(FaultyAspects.Unordered.class).profiles("lazy"));
        applications.put("clearing", with.apply(FaultyAspects.Clearing.class));
        applications.put("noFinally", with.apply(FaultyAspects.NoFinally.class));
        applications.put("dynamic", sandbox.dynamicApplication(false, Services.class));
        applications.put("dynamic strict", sandbox.dynamicApplication(true, Services.class));

        Random random = new Random(7);
        List<Case> cases = new ArrayList<>();
        applications.forEach((name, application) -> {
            try (ConfigurableApplicationContext context = application.run()) {
                for (int count = 0; count < TREES_AN_APPLICATION; count++) {
                    Call tree = Call.generate(random, 0, false);
                    Run run = new Run(context);
                    run.catching(tree, context.getBean(PlainService.class));
                    String key = name.startsWith("dynamic") ? DynamicDataSourceContextHolder.peek() : RoutingContext.get();
                    RoutingContext.clear();
                    cases.add(new Case(name, tree, run.log, sandbox.takeMarks(), key));
                }
            }
        });
        return cases;
    }
}
