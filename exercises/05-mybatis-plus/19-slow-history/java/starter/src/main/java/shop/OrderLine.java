package shop;

import lombok.Data;

@Data
public class OrderLine {
    private Long id;
    private String product;
}
