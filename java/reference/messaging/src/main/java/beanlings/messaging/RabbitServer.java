package beanlings.messaging;

import static beanlings.common.LocalServer.LOOPBACK;

import beanlings.common.LocalServer;
import com.rabbitmq.client.Connection;
import com.rabbitmq.client.ConnectionFactory;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Consumer;
import org.springframework.boot.autoconfigure.amqp.RabbitAutoConfiguration;
import org.springframework.context.annotation.AnnotationConfigApplicationContext;

/** A RabbitMQ node and a port mapper of its own, on free loopback ports. */
final class RabbitServer {
    private final LocalServer server;
    // Debian's script on the PATH switches to the rabbitmq user and the system's folders. This one does neither.
    private final String rabbitmq = LocalServer.program("rabbitmq-server", "rabbitmq-server", "/usr/lib/rabbitmq/bin");
    private final String epmd = LocalServer.program("epmd", "rabbitmq-server");
    private int port;

    RabbitServer(LocalServer server) {
        this.server = server;
    }

    void start() throws Exception {
        int[] ports = LocalServer.freePorts(3);
        port = ports[0];
        server.start(List.of(epmd, "-address", LOOPBACK, "-port", String.valueOf(ports[1])), Map.of(), ports[1]);

        Path folder = server.folder();
        Map<String, String> environment = new HashMap<>();
        environment.put("ERL_EPMD_PORT", String.valueOf(ports[1]));
        environment.put("ERL_EPMD_ADDRESS", LOOPBACK);
        // Every Erlang VM reads this, also the short-lived one with which the node makes sure of its port mapper.
        environment.put("ERL_AFLAGS", "-start_epmd false -kernel inet_dist_use_interface {127,0,0,1}");
        environment.put("RABBITMQ_DIST_PORT", String.valueOf(ports[2]));
        environment.put("RABBITMQ_NODENAME", "beanlings@localhost");
        environment.put("RABBITMQ_SERVER_ADDITIONAL_ERL_ARGS", "+S 1:1 +sbwt none +sbwtdcpu none +sbwtdio none");
        environment.put("RABBITMQ_MNESIA_BASE", folder.resolve("data").toString());
        environment.put("RABBITMQ_LOG_BASE", folder.resolve("log").toString());
        environment.put("RABBITMQ_CONF_ENV_FILE", file("rabbitmq-env.conf", ""));
        environment.put("RABBITMQ_ENABLED_PLUGINS_FILE", file("enabled_plugins", "[].\n"));
        environment.put("RABBITMQ_ADVANCED_CONFIG_FILE", file("advanced.config", "[].\n"));
        environment.put("RABBITMQ_CONFIG_FILE",
                file("rabbitmq.conf", "listeners.tcp.1 = " + LOOPBACK + ":" + port + "\n"));
        server.start(List.of(rabbitmq), environment, port);
    }

    private String file(String name, String text) throws Exception {
        return Files.writeString(server.folder().resolve(name), text).toString();
    }

    Connection connect() throws Exception {
        ConnectionFactory factory = new ConnectionFactory();
        factory.setHost(LOOPBACK);
        factory.setPort(port);
        return factory.newConnection();
    }

    String version() throws Exception {
        try (Connection connection = connect()) {
            return connection.getServerProperties().get("version").toString();
        }
    }

    AnnotationConfigApplicationContext application(Map<String, ?> properties,
            Consumer<AnnotationConfigApplicationContext> beans) {
        return Applications.start(RabbitAutoConfiguration.class,
                Map.of("spring.rabbitmq.addresses", LOOPBACK + ":" + port), properties, beans);
    }
}
