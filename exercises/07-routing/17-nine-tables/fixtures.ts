import { shardOf } from "./starter/Sharding.ts";

export function placesOf(customers: readonly string[]): string[] {
  return customers.map((customer) => shardOf(customer)).map(({ database, table }) => `${database}.${table}`);
}
