package shop;

import java.util.List;

public record SearchForm(String keyword, Integer maxPrice, List<String> categories) {}
