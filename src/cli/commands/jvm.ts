import type { Define } from "../command.ts";

const HELP = `
The simulator takes -Xms, -Xmx, -Xmn, -Xss, -XX:SurvivorRatio, -XX:MaxTenuringThreshold,
-XX:MaxMetaspaceSize, -Xint, -Xlog:gc and -XX:+HeapDumpOnOutOfMemoryError. Whatever else
follows the file is passed to main. Compile with javac -g to see the names of locals.

It runs one thread. Where a JDK is installed, the program uses that JDK's own classes:
collections, streams, regex, formatting, time and, with --run, input (Scanner). There are no
files, network, annotations or method handles. Without a JDK there is a small library: strings
and printf, boxes, Math, exceptions, lists, sets, maps, Arrays, Optional, Random and lambdas.
There is no -cp: other classes are looked for from the root of the file's package.

  learn jvm Main.java
  learn jvm out/shop/Main.class --run -Xmx16m -Xlog:gc first second`;

export const define: Define = (program) => {
  program
    .command("jvm")
    .description("step a Java program through stack, heap, class loading and GC")
    .argument("<File.class>", "a class with a main method, or its .java file, which needs a JDK")
    .argument("[flags and arguments...]")
    .option("--run", "print only what the program prints")
    .option("--no-jdk", "use the simulator's own small library, although a JDK is installed")
    .allowUnknownOption()
    .addHelpText("after", HELP)
    .action(async (first: string, rest: string[], options: { run?: boolean; jdk: boolean }) => {
      const { runJvm } = await import("../jvm/running.ts");
      await runJvm([first, ...rest], options.run === true, options.jdk);
    });
};
