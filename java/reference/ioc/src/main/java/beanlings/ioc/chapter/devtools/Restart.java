package beanlings.ioc.chapter.devtools;

import com.fasterxml.jackson.databind.ObjectMapper;
import java.io.File;
import java.nio.file.Path;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.springframework.boot.SpringApplication;
import org.springframework.context.ConfigurableApplicationContext;

/** Runs itself in a child JVM that has DevTools, restarts once, and reports what is new afterwards. */
public final class Restart {
    private static final String FIRST_RUN = "beanlings.first-run";
    private static final String RESULT = "result: ";

    private static int starts;

    public static Object record() throws Exception {
        String java = Path.of(System.getProperty("java.home"), "bin", "java").toString();
        String classPath = System.getProperty("java.class.path") + File.pathSeparator + "target/spring-boot-devtools.jar";
        Process child = new ProcessBuilder(java, "-XX:TieredStopAtLevel=1", "-cp", classPath, Restart.class.getName())
                .redirectErrorStream(true).start();
        List<String> output = child.inputReader().lines().toList();
        String result = output.stream().filter(line -> line.startsWith(RESULT)).findFirst()
                .orElseThrow(() -> new IllegalStateException("No restart happened: " + output));
        return new ObjectMapper().readTree(result.substring(RESULT.length()));
    }

    public static void main(String[] args) throws Exception {
        ConfigurableApplicationContext context = SpringApplication.run(Restart.class, args);
        starts++;
        Map<String, Object> now = new LinkedHashMap<>();
        now.put("jvm", ProcessHandle.current());
        now.put("beans", context.getBean(Restart.class));
        now.put("ownClasses", Restart.class);
        now.put("libraryClasses", ObjectMapper.class);

        // System properties belong to the JVM, so they outlast the restart.
        if (System.getProperties().putIfAbsent(FIRST_RUN, now) instanceof Map<?, ?> before) {
            Map<String, Object> isNew = new LinkedHashMap<>();
            now.forEach((what, value) -> isNew.put(what, !value.equals(before.get(what))));
            isNew.put("ownStatics", starts == 1);
            System.out.println(RESULT + new ObjectMapper().writeValueAsString(isNew));
            Runtime.getRuntime().halt(0);
        }
        Class<?> restarter = Class.forName("org.springframework.boot.devtools.restart.Restarter");
        restarter.getMethod("restart").invoke(restarter.getMethod("getInstance").invoke(null));
    }
}
