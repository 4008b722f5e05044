package beanlings.jdbc;

import beanlings.common.Recorder;
import ch.qos.logback.classic.Level;
import ch.qos.logback.classic.Logger;
import java.nio.file.Files;
import java.nio.file.Path;
import org.slf4j.LoggerFactory;
import org.springframework.util.FileSystemUtils;

public final class Main {
    public static void main(String[] args) throws Exception {
        Recorder recorder = new Recorder(args[0], "spring-boot", "spring-jdbc", "HikariCP", "druid", "sqlite-jdbc");
        ((Logger) LoggerFactory.getLogger("ROOT")).setLevel(Level.OFF);
        Path folder = Files.createTempDirectory("beanlings-jdbc");
        try {
            String shop = "jdbc:sqlite:" + folder.resolve("shop.db");
            recorder.write("template", Templates.record(shop));
            recorder.write("pool-settings", PoolSettings.record());
            recorder.write("pool", Pools.record(shop));
            recorder.write("druid", Druid.record(shop));
            recorder.write("boot", Starts.record(shop));
        } finally {
            FileSystemUtils.deleteRecursively(folder);
        }
    }
}
