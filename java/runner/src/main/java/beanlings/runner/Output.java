package beanlings.runner;

import ch.qos.logback.classic.Level;
import ch.qos.logback.classic.LoggerContext;
import ch.qos.logback.classic.spi.ILoggingEvent;
import ch.qos.logback.classic.spi.IThrowableProxy;
import ch.qos.logback.core.AppenderBase;
import java.io.ByteArrayOutputStream;
import java.io.InputStream;
import java.io.PrintStream;
import java.nio.charset.StandardCharsets;
import java.util.List;
import org.slf4j.LoggerFactory;
import org.springframework.util.StringUtils;

/** What the exercise prints and logs goes to the verdict. The libraries' logs do not. */
public final class Output extends ByteArrayOutputStream {
    /** Spring logs under the names of the runner's subclasses too. */
    private static final List<String> LIBRARIES = List.of(
            "org", "com.zaxxer", "com.baomidou", "com.alibaba", "io.micrometer", "jakarta", "_org", "beanlings.runner");

    private Output() {}

    /** Also undoes whatever a run did to the streams and the loggers. */
    static void capture() {
        System.setIn(InputStream.nullInputStream());
        System.setOut(new PrintStream(new Output(), true, StandardCharsets.UTF_8));
        System.setErr(System.out);
        resetLogging();
    }

    public static void resetLogging() {
        LoggerContext loggers = (LoggerContext) LoggerFactory.getILoggerFactory();
        loggers.reset();
        AppenderBase<ILoggingEvent> appender = new AppenderBase<>() {
            @Override
            protected void append(ILoggingEvent event) {
                String logger = StringUtils.unqualify(event.getLoggerName());
                IThrowableProxy thrown = event.getThrowableProxy();
                String cause = thrown == null ? "" : " (" + thrown.getClassName() + ": " + thrown.getMessage() + ")";
                print(event.getLevel() + " " + logger + ": " + event.getFormattedMessage() + cause + "\n");
            }
        };
        appender.start();
        loggers.getLogger("ROOT").addAppender(appender);
        setLevel("ROOT", "info");
        LIBRARIES.forEach(name -> setLevel(name, "off"));
    }

    public static void setLevel(String logger, String level) {
        ((LoggerContext) LoggerFactory.getILoggerFactory()).getLogger(logger).setLevel(Level.toLevel(level));
    }

    @Override
    public synchronized void flush() {
        String text = toString(StandardCharsets.UTF_8);
        reset();
        print(text.replace("\r\n", "\n"));
    }

    private static void print(String text) {
        if (!text.isEmpty()) {
            Run.ifCurrent(run -> run.bridge().tell("output", text));
        }
    }
}
