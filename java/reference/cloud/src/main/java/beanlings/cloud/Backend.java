package beanlings.cloud;

import com.sun.net.httpserver.HttpExchange;
import com.sun.net.httpserver.HttpServer;
import java.io.IOException;
import java.net.InetSocketAddress;
import java.net.Socket;
import java.nio.charset.StandardCharsets;
import java.util.TreeMap;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.concurrent.atomic.AtomicInteger;

/** Answers with what it was sent. A path that ends in three digits gets that status; one in "slow", no answer. */
final class Backend implements AutoCloseable {
    final AtomicInteger unanswered = new AtomicInteger();

    private final HttpServer server = HttpServer.create(new InetSocketAddress("127.0.0.1", 0), 0);
    private final ExecutorService threads = Executors.newCachedThreadPool();
    /** Bound but not listening: the port is ours, and refuses connections. */
    private final Socket dead = new Socket();

    Backend() throws IOException {
        dead.bind(new InetSocketAddress("127.0.0.1", 0));
        server.createContext("/", this::answer);
        server.setExecutor(threads);
        server.start();
    }

    String uri() {
        return "http://127.0.0.1:" + server.getAddress().getPort();
    }

    String deadUri() {
        return "http://127.0.0.1:" + dead.getLocalPort();
    }

    private void answer(HttpExchange exchange) throws IOException {
        String path = exchange.getRequestURI().getPath();
        if (path.endsWith("slow")) {
            unanswered.incrementAndGet();
            return;
        }
        StringBuilder seen = new StringBuilder(exchange.getRequestMethod() + " " + exchange.getRequestURI());
        new TreeMap<>(exchange.getRequestHeaders()).forEach((name, values) -> {
            if (name.startsWith("X-") && !name.startsWith("X-forwarded")) {
                seen.append(" " + name.toLowerCase() + "=" + String.join(", ", values));
            }
        });
        seen.append(" " + new String(exchange.getRequestBody().readAllBytes(), StandardCharsets.UTF_8));
        String text = path.equals("/stock/tea") ? "{\"sku\":\"tea\",\"available\":7}" : seen.toString().trim();
        byte[] body = text.getBytes(StandardCharsets.UTF_8);
        exchange.getResponseHeaders().set("Content-Type", text.startsWith("{") ? "application/json" : "text/plain");
        int status = path.matches(".*/\\d{3}") ? Integer.parseInt(path.substring(path.length() - 3)) : 200;
        exchange.sendResponseHeaders(status, body.length);
        exchange.getResponseBody().write(body);
        exchange.close();
    }

    @Override
    public void close() throws IOException {
        server.stop(0);
        threads.shutdownNow();
        dead.close();
    }
}
