package beanlings.ioc.generated;

import java.io.IOException;
import java.net.URL;
import java.net.URLClassLoader;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import javax.tools.ToolProvider;
import org.springframework.util.FileSystemUtils;

/** Generated source put through javac, so that Spring reads real annotations on real classes. */
final class CompiledCases implements AutoCloseable {
    private static final String IMPORTS = """
            package cases;
            import beanlings.ioc.generated.Node;
            import java.util.*;
            import org.springframework.beans.factory.ObjectProvider;
            import org.springframework.beans.factory.annotation.*;
            import org.springframework.boot.autoconfigure.*;
            import org.springframework.boot.autoconfigure.condition.*;
            import org.springframework.context.annotation.*;
            import org.springframework.core.annotation.Order;
            import org.springframework.stereotype.Component;
            """;

    private final Path folder = Files.createTempDirectory("beanlings-cases");
    private final URLClassLoader loader;

    /** @param bodies for each case, the classes that it consists of */
    CompiledCases(List<String> bodies) throws IOException {
        StringBuilder source = new StringBuilder(IMPORTS);
        for (int index = 0; index < bodies.size(); index++) {
            source.append("class Case%d {\n%s}\n".formatted(index, bodies.get(index)));
        }
        Path file = Files.writeString(folder.resolve("Cases.java"), source);
        int status = ToolProvider.getSystemJavaCompiler()
                .run(null, null, null, "-parameters", "-proc:none", "-d", folder.toString(), file.toString());
        if (status != 0) {
            throw new IllegalStateException("The generated cases do not compile");
        }
        loader = new URLClassLoader(new URL[] {folder.toUri().toURL()});
    }

    Class<?> load(int index, String name) throws ClassNotFoundException {
        return loader.loadClass("cases.Case" + index + "$" + name);
    }

    @Override
    public void close() throws IOException {
        loader.close();
        FileSystemUtils.deleteRecursively(folder);
    }
}
