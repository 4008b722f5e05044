import java.io.IOException;
import java.io.InputStream;

/** Defines the course's classes anew. Its parent is the bootstrap loader, which knows none of them. */
public class PluginLoader extends ClassLoader {
    PluginLoader() {
        super(null);
    }

    // #region find
    @Override
    protected Class<?> findClass(String name)
            throws ClassNotFoundException {
        try (InputStream in = getSystemResourceAsStream(name + ".class")) {
            if (in == null) throw new ClassNotFoundException(name);
            byte[] bytes = in.readAllBytes();
            return defineClass(name, bytes, 0, bytes.length);
        } catch (IOException e) {
            throw new ClassNotFoundException(name, e);
        }
    }
    // #endregion
}
