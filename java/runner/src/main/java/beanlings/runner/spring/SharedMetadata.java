package beanlings.runner.spring;

import java.io.IOException;
import org.springframework.beans.factory.config.BeanDefinition;
import org.springframework.beans.factory.support.RootBeanDefinition;
import org.springframework.boot.type.classreading.ConcurrentReferenceCachingMetadataReaderFactory;
import org.springframework.context.ApplicationContextInitializer;
import org.springframework.context.support.GenericApplicationContext;
import org.springframework.core.type.classreading.MetadataReader;
import org.springframework.core.type.classreading.MetadataReaderFactory;

/** Lets all contexts share what Spring has read from the libraries' class files, where Boot shares it within one. */
public final class SharedMetadata implements ApplicationContextInitializer<GenericApplicationContext> {
    private static final String BOOTS_BEAN =
            "org.springframework.boot.autoconfigure.internalCachingMetadataReaderFactory";
    private static final MetadataReaderFactory LIBRARIES =
            new ConcurrentReferenceCachingMetadataReaderFactory(SharedMetadata.class.getClassLoader());

    @Override
    public void initialize(GenericApplicationContext context) {
        RootBeanDefinition definition = new RootBeanDefinition(MetadataReaderFactory.class, () -> readersFor(context));
        definition.setRole(BeanDefinition.ROLE_INFRASTRUCTURE);
        context.registerBeanDefinition(BOOTS_BEAN, definition);
    }

    private static MetadataReaderFactory readersFor(GenericApplicationContext context) {
        return new ConcurrentReferenceCachingMetadataReaderFactory(context) {
            @Override
            public MetadataReader getMetadataReader(String className) throws IOException {
                boolean isLibrarys =
                        className.startsWith("org.springframework.") || className.startsWith("com.baomidou.");
                return isLibrarys ? LIBRARIES.getMetadataReader(className) : super.getMetadataReader(className);
            }
        };
    }
}
