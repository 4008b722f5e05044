package platform;

import org.springframework.boot.autoconfigure.AutoConfiguration;
import org.springframework.context.annotation.Bean;

@AutoConfiguration
public class SearchAutoConfiguration {
    @Bean
    public SearchIndex searchIndex() {
        return new SearchIndex();
    }
}
