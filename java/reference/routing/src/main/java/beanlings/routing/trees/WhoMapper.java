package beanlings.routing.trees;

import org.apache.ibatis.annotations.Select;

public interface WhoMapper {
    /** A different number each time keeps MyBatis's session cache out of the way. */
    @Select("SELECT name FROM whoami WHERE #{number} >= 0")
    String who(int number);
}
