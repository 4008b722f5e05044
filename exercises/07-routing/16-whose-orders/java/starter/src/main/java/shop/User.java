package shop;

import java.util.List;

/** Who has logged in, and the tenants that they work for, from the server's own records. */
public record User(String name, List<String> tenants) {}
