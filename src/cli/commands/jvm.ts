import type { Define } from "../command.ts";

const HELP = `
The simulator takes -Xms, -Xmx, -Xmn, -Xss, -XX:SurvivorRatio, -XX:MaxTenuringThreshold,
-XX:MaxMetaspaceSize, -Xint, -Xlog:gc and -XX:+HeapDumpOnOutOfMemoryError. Whatever else
follows the file is passed to main. Compile with javac -g to see the names of locals.

It runs one thread, and has part of the library: strings and printf, boxes, Math, exceptions,
lists, sets, maps, Arrays, Optional, Random and lambdas. It has no streams, files or input
(Scanner): pass what a program would read as arguments. There is no -cp: other classes are
looked for from the root of the file's package.

  learn jvm Main.java
  learn jvm out/shop/Main.class --run -Xmx16m -Xlog:gc first second`;

export const define: Define = (program) => {
  program
    .command("jvm")
    .description("step a Java program through stack, heap, class loading and GC")
    .argument("<File.class>", "a class with a main method, or its .java file, which needs a JDK")
    .argument("[flags and arguments...]")
    .option("--run", "print only what the program prints")
    .allowUnknownOption()
    .addHelpText("after", HELP)
    .action(async (first: string, rest: string[], options: { run?: boolean }) => {
      const { runJvm } = await import("../jvm/running.ts");
      await runJvm([first, ...rest], options.run === true);
    });
};
