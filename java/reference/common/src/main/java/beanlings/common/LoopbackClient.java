package beanlings.common;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.net.Socket;
import java.nio.charset.StandardCharsets;
import java.util.Map;
import java.util.TreeMap;

/**
 * Sends one request to a server that the scenario started on 127.0.0.1. It writes the request itself, because Java's
 * HTTP clients refuse or mend the odd requests that are worth recording, and it returns only once the server is done.
 */
public record LoopbackClient(int port) {
    public record Request(String method, String url, Map<String, String> headers, String body) {
        /** From "GET /books". */
        public static Request of(String line) {
            String[] parts = line.split(" ", 2);
            return new Request(parts[0], parts[1], Map.of(), "");
        }

        public Request header(String name, String value) {
            Map<String, String> more = new TreeMap<>(headers);
            more.put(name, value);
            return new Request(method, url, more, body);
        }

        public Request body(String text) {
            return new Request(method, url, headers, text);
        }

        /** Single quotes stand for double ones. */
        public Request json(String text) {
            return header("Content-Type", "application/json").body(text.replace('\'', '"'));
        }
    }

    /** The body has no timestamp. */
    public record Response(int status, Map<String, String> headers, String body) {}

    public Response send(Request request) {
        byte[] body = request.body().getBytes(StandardCharsets.UTF_8);
        StringBuilder head = new StringBuilder(request.method() + " " + request.url() + " HTTP/1.0\r\n");
        request.headers().forEach((name, value) -> head.append(name + ": " + value + "\r\n"));
        head.append("Content-Length: " + body.length + "\r\n\r\n");
        try (Socket socket = new Socket("127.0.0.1", port)) {
            socket.getOutputStream().write(head.toString().getBytes(StandardCharsets.UTF_8));
            socket.getOutputStream().write(body);
            return parse(new String(socket.getInputStream().readAllBytes(), StandardCharsets.UTF_8));
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    private static Response parse(String text) {
        String[] parts = text.split("\r\n\r\n", 2);
        String[] lines = parts[0].split("\r\n");
        Map<String, String> headers = new TreeMap<>();
        for (int i = 1; i < lines.length; i++) {
            String[] header = lines[i].split(": ?", 2);
            headers.merge(header[0], header[1], (first, second) -> first + ", " + second);
        }
        String body = parts[1].replaceFirst("\"timestamp\":\"[^\"]*\",", "");
        return new Response(Integer.parseInt(lines[0].split(" ")[1]), headers, body);
    }
}
