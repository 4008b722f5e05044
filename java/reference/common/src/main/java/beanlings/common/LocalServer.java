package beanlings.common;

import java.io.File;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.net.InetAddress;
import java.net.ServerSocket;
import java.net.Socket;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;

/** The processes and the temporary folder of a server that a recording needs. None outlives the JVM. */
public final class LocalServer implements AutoCloseable {
    public static final String LOOPBACK = "127.0.0.1";
    private static final long START_MILLIS = 180_000;
    /** A JVM that is killed runs no shutdown hook, but its pipes close. This shell then stops the server. */
    private static final String UNTIL_INPUT_ENDS =
            "trap '' INT; exec 3<&0; \"$@\" & server=$!; (read -r _ <&3; kill $server) & wait $server";

    private final Path folder;
    private final List<Process> processes = new ArrayList<>();
    private boolean closed;

    public LocalServer(String name) throws IOException {
        folder = Files.createTempDirectory("beanlings-" + name + "-");
        Runtime.getRuntime().addShutdownHook(new Thread(this::close));
    }

    public Path folder() {
        return folder;
    }

    /** Looks in {@code firstFolders}, then on the PATH. Without the program, says what to install and exits. */
    public static String program(String name, String debianPackage, String... firstFolders) {
        String[] path = System.getenv().getOrDefault("PATH", "").split(File.pathSeparator);
        return Stream.concat(Stream.of(firstFolders), Stream.of(path))
                .map(place -> Path.of(place, name).toAbsolutePath())
                .filter(file -> Files.isRegularFile(file) && Files.isExecutable(file))
                .findFirst().map(Path::toString).orElseGet(() -> {
                    System.err.println("This recording needs " + name + ". On Debian or Ubuntu: sudo apt-get install "
                            + debianPackage + ". The recording starts a copy of its own, so no service need run.");
                    System.exit(2);
                    return null;
                });
    }

    /** The sockets stay open until all are found, so the ports differ. */
    public static int[] freePorts(int count) throws IOException {
        List<ServerSocket> sockets = new ArrayList<>();
        try {
            while (sockets.size() < count) {
                sockets.add(new ServerSocket(0, 1, InetAddress.getByName(LOOPBACK)));
            }
            return sockets.stream().mapToInt(ServerSocket::getLocalPort).toArray();
        } finally {
            for (ServerSocket socket : sockets) {
                socket.close();
            }
        }
    }

    /** Runs a command in the folder, with no inherited settings but the PATH, and waits until it listens. */
    public void start(List<String> command, Map<String, String> environment, int port) throws Exception {
        Path log = folder.resolve("output-" + port + ".log");
        List<String> guarded = new ArrayList<>(List.of("sh", "-c", UNTIL_INPUT_ENDS, "sh"));
        guarded.addAll(command);
        ProcessBuilder builder = new ProcessBuilder(guarded).directory(folder.toFile())
                .redirectErrorStream(true).redirectOutput(log.toFile());
        builder.environment().keySet().retainAll(List.of("PATH"));
        builder.environment().putAll(Map.of("HOME", folder.toString(), "LANG", "C.UTF-8"));
        builder.environment().putAll(environment);
        Process process = launch(builder);
        long deadline = System.currentTimeMillis() + START_MILLIS;
        while (!accepts(port)) {
            if (!process.isAlive() || System.currentTimeMillis() > deadline) {
                throw new IllegalStateException(command.get(0) + " did not start:\n" + Files.readString(log));
            }
            Thread.sleep(100);
        }
    }

    private synchronized Process launch(ProcessBuilder builder) throws IOException {
        if (closed) {
            throw new IllegalStateException("The server has been stopped.");
        }
        Process process = builder.start();
        processes.add(0, process);
        return process;
    }

    private static boolean accepts(int port) {
        try (Socket socket = new Socket(LOOPBACK, port)) {
            return socket.isConnected();
        } catch (IOException notYet) {
            return false;
        }
    }

    /** Nothing in the folder is wanted afterwards, so the processes are killed and not asked. */
    @Override
    public synchronized void close() {
        if (closed) {
            return;
        }
        closed = true;
        for (Process process : processes) {
            List<ProcessHandle> descendants = process.descendants().toList();
            descendants.forEach(ProcessHandle::destroyForcibly);
            process.destroyForcibly().onExit().join();
        }
        try (Stream<Path> files = Files.walk(folder)) {
            files.sorted(Comparator.reverseOrder()).forEach(file -> file.toFile().delete());
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }
}
