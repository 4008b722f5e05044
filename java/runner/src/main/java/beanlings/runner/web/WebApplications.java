package beanlings.runner.web;

import beanlings.runner.Checks;
import beanlings.runner.Exercise;
import beanlings.runner.Run;
import beanlings.runner.calls.CallTracing;
import beanlings.runner.instrument.Monitors;
import beanlings.runner.spring.Applications;
import java.lang.reflect.Method;
import java.util.HashMap;
import java.util.Map;
import java.util.logging.Level;
import java.util.logging.Logger;
import org.springframework.boot.ConfigurableBootstrapContext;
import org.springframework.boot.SpringApplication;
import org.springframework.boot.SpringApplicationRunListener;
import org.springframework.boot.web.context.WebServerApplicationContext;
import org.springframework.context.ConfigurableApplicationContext;
import org.springframework.core.env.ConfigurableEnvironment;
import org.springframework.core.env.MapPropertySource;
import org.springframework.util.ClassUtils;
import org.springframework.util.ReflectionUtils;
import org.sqlite.SQLiteJDBCLoader;

/** Starts a whole project by its own {@code main}, with all of its auto-configuration and its web server. */
final class WebApplications {
    private static final String MAIN_CLASS = "shop.ShopApplication";
    private static final int WORKER_IDS = 32;
    /** On loopback only, quietly, and with the cause of an error in its body. */
    private static final Map<String, Object> SETTINGS = Map.of(
            "server.address", "127.0.0.1",
            "server.port", "0",
            "server.shutdown", "immediate",
            "server.error.include-stacktrace", "always",
            "spring.main.banner-mode", "off",
            "spring.main.log-startup-info", "false",
            "spring.main.register-shutdown-hook", "false",
            "mybatis-plus.global-config.banner", "false",
            "mybatis-plus.global-config.sequence.datacenter-id", "1");
    /** Tomcat logs through the JDK, which forgets the level of a logger that nobody holds. */
    private static final Logger TOMCATS_LOG = Logger.getLogger("org.apache");

    private WebApplications() {}

    /**
     * Starts one instance, which lasts until the run ends, and returns its port.
     *
     * @param label what stands before the names of its threads in the trace
     */
    static int start(String label, Map<String, Object> properties) throws Exception {
        Run run = Run.current();
        run.becomeLive();
        // Unpacking the native library takes time that a pool would count against its first connection.
        SQLiteJDBCLoader.initialize();
        TOMCATS_LOG.setLevel(Level.OFF);
        Exercise instance = run.exercise().newInstance(label);
        run.closeAfterRun(instance);
        run.closeAfterRun(Monitors::forget);
        Map<String, Object> settings = new HashMap<>(properties);
        settings.putAll(SETTINGS);
        // MyBatis-Plus would make this part of its ids from the process id, which the instances share.
        settings.put("mybatis-plus.global-config.sequence.worker-id", Math.floorMod(label.hashCode(), WORKER_IDS));
        Start start = new Start(settings);
        Method main = mainOf(instance);
        Thread.currentThread().setContextClassLoader(instance);
        try {
            SpringApplication.withHook(
                    application -> start, () -> ReflectionUtils.invokeMethod(main, null, (Object) new String[0]));
        } finally {
            Thread.currentThread().setContextClassLoader(run.exercise());
        }
        if (start.context instanceof WebServerApplicationContext web && start.context.isActive()) {
            return web.getWebServer().getPort();
        }
        throw Checks.failure("The application did not start a web server. Its main method must run it, and pom.xml "
                + "must keep the web starter.");
    }

    private static Method mainOf(Exercise instance) {
        Method main = instance.isLearners(MAIN_CLASS)
                ? ClassUtils.getStaticMethod(instance.type(MAIN_CLASS), "main", String[].class)
                : null;
        if (main == null) {
            throw Checks.failure("The checks start " + MAIN_CLASS + " by its main method. Keep both.");
        }
        ReflectionUtils.makeAccessible(main);
        return main;
    }

    /** Gives the application the grader's settings, above all of its own, and takes hold of its context. */
    private static final class Start implements SpringApplicationRunListener {
        private final Map<String, Object> settings;
        private ConfigurableApplicationContext context;

        Start(Map<String, Object> settings) {
            this.settings = settings;
        }

        @Override
        public void environmentPrepared(ConfigurableBootstrapContext bootstrap, ConfigurableEnvironment environment) {
            environment.getPropertySources().addFirst(new MapPropertySource("grader", settings));
        }

        @Override
        public void contextPrepared(ConfigurableApplicationContext prepared) {
            context = prepared;
            Run.current().closeAfterRun(prepared);
            CallTracing.install(prepared);
            Applications.applyLogLevels(prepared.getEnvironment());
        }
    }
}
