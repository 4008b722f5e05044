package shop;

public record Carrier(String url, String token) {}
