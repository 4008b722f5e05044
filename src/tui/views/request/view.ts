import type { Panel, TraceView } from "../../panel.ts";
import { cut, fit, widthOf, wrap } from "../../text/layout.ts";
import { safeLine } from "../../text/safe.ts";
import { theme } from "../../text/theme.ts";
import { type Exchange, exchangesIn, type Step } from "./exchanges.ts";

const KIND_WIDTH = 12;
const NARROWEST_TEXT = 20;
const BODY_LINES = 3;

/** One request's way through the application. It opens on the last, which is the one that a failed check is about. */
export const view: TraceView = {
  id: "request",
  title: "Request",
  order: 5,
  open(trace) {
    const exchanges = exchangesIn(trace);
    return exchanges.length === 0 ? undefined : panelAt(exchanges, exchanges.length - 1);
  },
};

function panelAt(exchanges: readonly Exchange[], index: number): Panel {
  const last = exchanges.length - 1;
  const moves: Record<string, number> = { left: Math.max(0, index - 1), right: Math.min(last, index + 1) };
  return {
    keys: last > 0 ? [{ key: "←→", does: "request" }] : [],
    lines: ({ columns }) => {
      const exchange = exchanges[index];
      return exchange ? draw(exchange, last > 0 ? `${index + 1} of ${last + 1}` : "request", columns) : [];
    },
    press: (key) => {
      const next = moves[key];
      return next === undefined || last === 0 ? undefined : { panel: panelAt(exchanges, next) };
    },
  };
}

function draw({ request, steps, response }: Exchange, position: string, width: number): string[] {
  const to = request.application ? theme.faint(` to ${safeLine(request.application)}`) : "";
  const opening = [
    ...row(position, "", theme.strong(safeLine(`${request.method} ${request.target}`)) + to, width),
    ...content(request, width),
    ...steps.flatMap((step) => drawStep(step, "", width)),
  ];
  if (response === undefined)
    return [...opening, ...row("response", "", theme.bad("none: the check ended here"), width)];
  const paint = response.status >= 500 ? theme.bad : response.status >= 400 ? theme.warning : theme.good;
  const status = theme.strong(paint(safeLine(`${response.status} ${response.reason}`)));
  return [...opening, ...row("response", "", status, width), ...content(response, width)];
}

function content({ headers, body }: { headers: readonly string[]; body: string }, width: number): string[] {
  const worthShowing = headers.filter((header) => !/^content-type: application\/json$/i.test(header));
  const lines = body === "" ? [] : row("", "", safeLine(body), width);
  const shown =
    lines.length > BODY_LINES ? [...lines.slice(0, BODY_LINES - 1), cut(`${lines[BODY_LINES - 1]}……`, width)] : lines;
  return [
    ...worthShowing.map((header) => cut(" ".repeat(KIND_WIDTH) + theme.faint(safeLine(header)), width)),
    ...shown,
  ];
}

function drawStep({ kind, label, inside, end }: Step, rails: string, width: number): string[] {
  const text = kind === "" ? theme.special(`· ${safeLine(label)}`) : safeLine(label);
  const outcome = end?.threw
    ? theme.bad(`throws ${safeLine(end.detail)}`)
    : end?.detail
      ? theme.accent(`→ ${safeLine(end.detail)}`)
      : "";
  if (inside.length === 0) return row(kind, rails, `${text} ${outcome}`.trimEnd(), width);
  // Past a certain depth, more rails would leave no room for the text.
  const deeper = width - KIND_WIDTH - rails.length > NARROWEST_TEXT ? `${rails}│ ` : rails;
  return [
    ...row(kind, rails, text, width),
    ...inside.flatMap((step) => drawStep(step, deeper, width)),
    ...(outcome === "" ? [] : [cut(`${" ".repeat(KIND_WIDTH)}${theme.faint(`${rails}└ `)}${outcome}`, width)]),
  ];
}

function row(kind: string, rails: string, text: string, width: number): string[] {
  const room = Math.max(1, width - KIND_WIDTH - widthOf(rails));
  return wrap(text, room).map((line, index) => theme.faint(fit(index === 0 ? kind : "", KIND_WIDTH) + rails) + line);
}
