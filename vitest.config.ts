import { availableParallelism } from "node:os";
import { fileURLToPath } from "node:url";
import { defineConfig } from "vitest/config";

const kit = fileURLToPath(new URL("./src/kit", import.meta.url));

// Many tests wait for processes, so even two cores are kept busy only by two at a time.
const sideBySide = Math.max(2, availableParallelism() - 1);

export default defineConfig(({ mode }) => ({
  oxc: { decorator: { legacy: true, emitDecoratorMetadata: true } },
  resolve: {
    alias: [
      { find: /^beanlings\/check\/(.+)$/, replacement: `${kit}/check/$1.ts` },
      { find: /^beanlings\/([^/]+)$/, replacement: `${kit}/$1/index.ts` },
    ],
  },
  test: {
    // The mode is "test" unless a script picks "slow", or "java" for what needs a JDK and Maven.
    include: [`test/**/*.${mode}.ts`],
    exclude: ["test/fixtures/**"],
    maxWorkers: sideBySide,
    maxConcurrency: sideBySide,
    // Node parses extra certificates at every start, and the tests start it hundreds of times.
    env: mode === "slow" ? {} : { NODE_EXTRA_CA_CERTS: "" },
    testTimeout: 120_000,
    hookTimeout: 120_000,
  },
}));
