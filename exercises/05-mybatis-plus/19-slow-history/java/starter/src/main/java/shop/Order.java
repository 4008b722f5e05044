package shop;

import java.util.List;
import lombok.Data;

@Data
public class Order {
    private Long id;
    private String customer;
    private List<OrderLine> lines;
}
