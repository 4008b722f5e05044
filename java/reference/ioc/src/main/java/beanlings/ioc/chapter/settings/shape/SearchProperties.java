package beanlings.ioc.chapter.settings.shape;

import java.util.ArrayList;
import java.util.List;
import lombok.Data;
import org.springframework.boot.context.properties.ConfigurationProperties;
import org.springframework.stereotype.Component;

@Data
@Component
@ConfigurationProperties("shop.search")
public class SearchProperties {
    // page-size: 50
    private int pageSize = 20;
    // stop-words: [a, the]
    private List<String> stopWords = new ArrayList<>();
    // primary: { name: products }
    private Index primary = new Index();
    // extras: [{ name: blog }]
    private List<Index> extras = new ArrayList<>();

    @Data
    public static class Index {
        private String name;
        private int shards = 1;
    }
}
