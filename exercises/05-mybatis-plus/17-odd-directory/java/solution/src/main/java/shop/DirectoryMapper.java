package shop;

import java.util.List;
import org.apache.ibatis.annotations.Mapper;
import org.apache.ibatis.annotations.Param;
import org.apache.ibatis.annotations.Select;
import org.apache.ibatis.annotations.Update;

@Mapper
public interface DirectoryMapper {
    @Select("""
            SELECT * FROM customers
            WHERE home_city = #{city} ORDER BY ${column}""")
    List<Customer> inCity(
            @Param("city") String city, @Param("column") String column);

    @Update("""
            UPDATE customers SET home_city = #{to}
            WHERE home_city = #{from}""")
    int renameCity(@Param("from") String from, @Param("to") String to);
}
