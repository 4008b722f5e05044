package shop;

/** A row of the outbox. */
public record Transfer(long id, String payee, int amount) {}
