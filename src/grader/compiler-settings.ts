/** How oxc compiles exercises: in the grader, and inside Vite for `learn serve` and the benchmark's cold run. */
export const OXC_SETTINGS = { target: "es2023", decorator: { legacy: true, emitDecoratorMetadata: true } } as const;
