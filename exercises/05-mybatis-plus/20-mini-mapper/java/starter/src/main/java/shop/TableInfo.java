package shop;

import java.util.List;

/** The key is among the columns. */
public record TableInfo(String name, String key, List<String> columns) {}
