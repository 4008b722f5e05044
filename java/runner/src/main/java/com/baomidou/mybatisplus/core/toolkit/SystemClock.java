package com.baomidou.mybatisplus.core.toolkit;

import java.sql.Timestamp;

/**
 * Stands before MyBatis-Plus's class of this name on the class path. With the first snowflake id, that one starts a
 * thread that wakes every millisecond and never ends.
 */
public final class SystemClock {
    private SystemClock() {}

    public static long now() {
        return System.currentTimeMillis();
    }

    public static String nowDate() {
        return new Timestamp(now()).toString();
    }
}
