package shop;

import java.util.List;
import org.apache.ibatis.annotations.Mapper;
import org.apache.ibatis.annotations.Param;
import org.apache.ibatis.annotations.Select;

@Mapper
public interface DirectoryMapper {
    @Select("""
            SELECT * FROM customers
            WHERE home_city = '${city}' ORDER BY #{column}""")
    List<Customer> inCity(
            @Param("city") String city, @Param("column") String column);

    int renameCity(String from, String to);
}
