import { formatLocation } from "../../../trace/location.ts";
import type { SqlStep, StatementEvent, TransactionEvent } from "../../../trace/sql.ts";
import { counted, cut, hang, widthOf, wrap } from "../../text/layout.ts";
import { safeLine } from "../../text/safe.ts";
import { theme } from "../../text/theme.ts";
import type { SqlEvent } from "./brackets.ts";

const LONGEST_TEXT = 1200;

const ACTIONS: Readonly<Record<TransactionEvent["action"], string>> = {
  begin: theme.accent("BEGIN"),
  commit: theme.good("COMMIT"),
  rollback: theme.warning("ROLLBACK"),
  savepoint: theme.accent("SAVEPOINT"),
  "rollback-to-savepoint": theme.warning("ROLLBACK TO SAVEPOINT"),
};

/**
 * What one event says in its lane.
 * @param namesConnections whether a statement outside any transaction says which connection it used
 */
export function entryLines(event: SqlEvent, width: number, namesConnections: boolean): string[] {
  if (event.type === "database-note") return hang(theme.warning("! "), theme.warning(tidy(event.text)), width);
  const lines = event.type === "statement" ? statementLines(event, width, namesConnections) : [actionOf(event)];
  const oddity = event.type === "statement" ? routeOddity(event) : undefined;
  return [
    ...lines.flatMap((line) => wrap(line, width)),
    ...(event.error === undefined ? [] : hang(theme.bad("✗ "), theme.bad(tidy(event.error)), width)),
    ...(oddity === undefined ? [] : hang(theme.warning("! "), theme.warning(tidy(oddity)), width)),
  ];
}

function actionOf({ action, connection, error }: TransactionEvent): string {
  if (error !== undefined) return theme.bad("COMMIT failed");
  return action === "begin" ? `${ACTIONS.begin} ${theme.faint(`(connection ${connection})`)}` : ACTIONS[action];
}

function statementLines(event: StatementEvent, width: number, namesConnections: boolean): string[] {
  const { sql, parameters, effect, rows, error, transaction, connection, location } = event;
  const details = [
    parameters.length > 0 && theme.special(`[${tidy(parameters.join(", "))}]`),
    error === undefined && `→ ${counted(rows, "row")}${effect === "write" ? " changed" : ""}`,
    namesConnections && transaction === undefined && theme.faint(`(connection ${connection})`),
  ].filter((detail) => detail !== false);

  const lines = wrap(tidy(sql), width);
  const fitsAfterLast = (text: string): boolean => widthOf(`${lines.at(-1)}  ${text}`) <= width;
  const append = (text: string): void => {
    lines.push(fitsAfterLast(text) ? `${lines.pop()}  ${text}` : `  ${text}`);
  };
  for (const detail of details) append(detail);
  const place = location && theme.faint(safeLine(formatLocation(location).replace(/^src\/main\/java\/(.*\/)?/, "")));
  if (place && fitsAfterLast(place)) append(place);
  return lines;
}

/** The two ways in which a key fails silently. */
function routeOddity({ route, key }: SqlStep): string | undefined {
  if (route === undefined) return undefined;
  if (route.threadKey !== undefined && key !== undefined && key !== route.threadKey) {
    return `the connection was taken earlier, ${route.threadKey === null ? "with no key" : `for ${route.threadKey}`}`;
  }
  return route.outcome === "unknown-key" ? `no target has the key "${route.key}": the default is used` : undefined;
}

function tidy(text: string): string {
  return cut(safeLine(text.slice(0, LONGEST_TEXT + 1)).trim(), LONGEST_TEXT);
}
