package shop;

import org.apache.ibatis.annotations.*;

@Mapper
public interface StockMapper {
    @Select("SELECT quantity FROM stock WHERE sku = #{sku}")
    int quantityOf(String sku);

    @Update("UPDATE stock SET quantity = #{quantity} WHERE sku = #{sku}")
    int setQuantity(String sku, int quantity);

    @Insert("INSERT INTO sales (sku, quantity) VALUES (#{sku}, #{quantity})")
    int recordSale(String sku, int quantity);
}
