import type { IdentifierGenerator } from "beanlings/mybatis-plus";

/** Asks for that many ids, and returns the last. */
export function makeIds(generator: IdentifierGenerator, count: number): bigint {
  for (let made = 1; made < count; made += 1) generator.nextId({});
  return generator.nextId({});
}
