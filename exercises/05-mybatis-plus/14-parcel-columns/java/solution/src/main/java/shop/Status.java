package shop;

import com.baomidou.mybatisplus.annotation.EnumValue;

public enum Status {
    NEW(10),
    PAID(20),
    SENT(40);

    @EnumValue
    private final int code;

    Status(int code) {
        this.code = code;
    }
}
