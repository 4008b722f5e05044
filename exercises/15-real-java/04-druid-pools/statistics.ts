import { type JavaValue, java } from "beanlings/bridge";

const LEARNERS_FRAME = /\bshop\.(?![\w.]*\$\$)[\w.$]+\(\w+\.java:\d+\)/g;
const COUNTS = ["ActiveCount", "PoolingCount", "LogicConnectCount", "LogicCloseCount"];

/** Druid's own register of its pools, which its console reads too. A pool joins when it is first used. */
export function poolsOn(database: string): JavaValue[] {
  const pools: JavaValue[] = java["com.alibaba.druid.stat.DruidDataSourceStatManager"].getDruidDataSourceInstances();
  return pools.filter((pool) => pool.getUrl().includes(`/${database}.db`));
}

export function statFilterOf(pool: JavaValue): JavaValue {
  const StatFilter = java["com.alibaba.druid.filter.stat.StatFilter"];
  return pool.getProxyFilters().find((filter: JavaValue) => filter instanceof StatFilter);
}

/** Prints for the Output tab what the console would show, under the same names. */
export function printStatistics(database: string, pool: JavaValue): void {
  const figures = pool.getStatData();
  console.log(`Druid's pool on ${database}`);
  console.log(`  ${COUNTS.map((name) => `${name} ${figures.get(name)}`).join("  ")}`);
  for (const stack of pool.getActiveConnectionStackTrace())
    console.log(`  active, and taken at ${stack.match(LEARNERS_FRAME)?.[0] ?? "no line of yours"}`);
  for (const [sql, statement] of pool.getSqlStatMap()) {
    const times = `ExecuteCount ${statement.getExecuteCount()}  MaxTimespan ${statement.getExecuteMillisMax()} ms`;
    console.log(`  ${sql.replace(/\s+/g, " ")}\n    ${times}`);
  }
}
