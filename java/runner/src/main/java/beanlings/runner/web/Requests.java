package beanlings.runner.web;

import java.io.IOException;
import java.net.InetSocketAddress;
import java.net.Proxy;
import java.net.Socket;
import java.nio.charset.StandardCharsets;
import java.util.ArrayList;
import java.util.List;

/**
 * Carries a check's HTTP. The check serves the application's JDBC calls only while it waits for Java, so it cannot
 * wait on a socket itself. Plain sockets leave no thread and no pooled connection behind.
 */
final class Requests {
    private Requests() {}

    /** @param text a whole request in HTTP/1.0, whose response ends when the server closes the connection */
    record Request(int port, String text) {}

    /** Sends them all before it reads any response, so that the server works on them side by side. */
    static List<String> exchange(List<Request> requests) throws IOException {
        List<Socket> sockets = new ArrayList<>();
        try {
            for (Request request : requests) {
                Socket socket = new Socket(Proxy.NO_PROXY);
                sockets.add(socket);
                socket.connect(new InetSocketAddress("127.0.0.1", request.port()));
                socket.getOutputStream().write(request.text().getBytes(StandardCharsets.UTF_8));
            }
            List<String> responses = new ArrayList<>();
            for (Socket socket : sockets) {
                responses.add(new String(socket.getInputStream().readAllBytes(), StandardCharsets.UTF_8));
            }
            return responses;
        } finally {
            for (Socket socket : sockets) {
                socket.close();
            }
        }
    }
}
