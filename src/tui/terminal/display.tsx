import { Box, render, Text } from "ink";
import type { ReactElement } from "react";
import type { Painter } from "./painter.ts";

export interface Display {
  show(rows: readonly string[]): void;
  close(): void;
}

/** Shows frames. Screens lay their lines out themselves, so that they can be tested as text. */
export function mountDisplay(painter: Painter, first: readonly string[]): Display {
  // `debug` makes Ink hand over each frame whole and at once, which is what the painter takes.
  const stdout = painter as unknown as NodeJS.WriteStream;
  const ink = render(<Frame rows={first} />, { stdout, debug: true, exitOnCtrlC: false, patchConsole: false });
  return { show: (rows) => ink.rerender(<Frame rows={rows} />), close: () => ink.unmount() };
}

function Frame({ rows }: { readonly rows: readonly string[] }): ReactElement {
  return (
    <Box flexDirection="column">
      {rows.map((row, index) => (
        <Text key={index} wrap="truncate">
          {row || " "}
        </Text>
      ))}
    </Box>
  );
}
