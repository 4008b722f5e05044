package beanlings.web.shop;

public record Book(long id, String title, String author, long price) {}
