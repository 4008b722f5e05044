package shop;

public record LedgerRow(long orderId, Integer amount) {}
