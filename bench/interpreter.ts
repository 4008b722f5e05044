import { execFileSync } from "node:child_process";
import { writeFileSync } from "node:fs";
import { join } from "node:path";
import { findJdk } from "../src/platform/java-tools.ts";
import type { Row } from "./report.ts";
import { LEARN, median } from "./rig.ts";

const ROUNDS = 5;
const PRIMES = `public class Primes {
    static boolean isPrime(int n) {
        for (int divisor = 2; divisor * divisor <= n; divisor++) if (n % divisor == 0) return false;
        return true;
    }

    public static void main(String[] args) {
        int count = 0;
        for (int n = 2; n < 1_000_000; n++) if (isPrime(n)) count++;
        System.out.println(count);
    }
}
`;

/** The simulator beside HotSpot's interpreter, each as a whole process on the same class file. The rounds take turns. */
export async function measureInterpreter(folder: string): Promise<Row[]> {
  const jdk = findJdk();
  if (typeof jdk === "string") throw new Error(jdk);
  writeFileSync(join(folder, "Primes.java"), PRIMES);
  execFileSync(join(jdk.home, "bin", "javac"), ["Primes.java"], { cwd: folder });
  const time = (command: string, ...args: string[]): number => {
    const start = performance.now();
    const printed = execFileSync(command, args, { cwd: folder, encoding: "utf8" });
    if (printed.trim() !== "78498") throw new Error(`${command} counted ${printed.trim()} primes below a million.`);
    return performance.now() - start;
  };
  const rounds = Array.from({ length: ROUNDS }, () => ({
    simulator: time(process.execPath, LEARN, "jvm", "Primes.class", "--run"),
    hotSpot: time(jdk.java, "-Xint", "-cp", ".", "Primes"),
  }));
  const measured = median(rounds.map(({ simulator }) => simulator));
  const baseline = median(rounds.map(({ hotSpot }) => hotSpot));
  return [
    {
      what: "learn jvm --run, primes below a million",
      measured,
      against: "java -Xint",
      baseline,
      unit: "ms",
      target: 4,
    },
  ];
}
