package shop;

public record Column(String name, Class<?> type, boolean isKey) {}
