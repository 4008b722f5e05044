import type { MiniBatis } from "./starter/MiniBatis.ts";

// A mapper is named by a string here, and by its interface in Java.
export const ProductMapper = "ProductMapper";
export const CustomerMapper = "CustomerMapper";

export function writeByHand(batis: MiniBatis, id: string, sql: string): void {
  batis.statements.set(id, sql);
}
