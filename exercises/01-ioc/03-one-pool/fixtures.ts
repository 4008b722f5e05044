import type { JdbcTemplate } from "beanlings/spring";

export function priceOf(jdbc: JdbcTemplate, sku: string): number {
  return jdbc.queryForObject("SELECT price FROM products WHERE sku = ?", Number, sku);
}
