package shop;

import lombok.Data;

@Data
public class Product {
    private Long id;
    private String name;
    private Integer unitPrice;
    private Integer costPrice;
    private String badge;
}
