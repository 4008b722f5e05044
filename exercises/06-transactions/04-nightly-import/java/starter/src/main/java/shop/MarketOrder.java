package shop;

import java.util.List;

public record MarketOrder(String customer, List<String> items) {}
