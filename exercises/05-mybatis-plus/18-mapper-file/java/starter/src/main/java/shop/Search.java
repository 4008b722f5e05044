package shop;

import java.util.ArrayList;
import java.util.List;
import lombok.Data;

@Data
public class Search {
    private String brand;
    private Integer maxStock;
    private List<String> categories = new ArrayList<>();
    private String sort;
}
