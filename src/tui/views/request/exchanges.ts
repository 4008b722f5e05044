import type { TraceEvent } from "../../../trace/events.ts";
import type { HttpRequestEvent, HttpResponseEvent } from "../../../trace/http.ts";

/** Something on a request's way, with what happened inside it. */
export interface Step {
  readonly kind: string;
  readonly label: string;
  readonly inside: Step[];
  end?: { readonly threw: boolean; readonly detail: string };
}

export interface Exchange {
  readonly request: HttpRequestEvent;
  readonly steps: Step[];
  /** Missing if the check ended in the middle of the request. */
  response?: HttpResponseEvent;
}

/** Groups a trace by the requests that the check sent. A call to another application is a step of its caller's. */
export function exchangesIn(trace: readonly TraceEvent[]): Exchange[] {
  const exchanges: Exchange[] = [];
  // The stages that are open, outermost first. Undefined stands for one that is not drawn.
  const open: (Step | undefined)[] = [];
  let current: Exchange | undefined;

  const add = (kind: string, label: string, end?: Step["end"]): Step => {
    const step = { kind, label, inside: [], end };
    (open.findLast(Boolean)?.inside ?? current?.steps)?.push(step);
    return step;
  };
  const close = (threw: boolean, detail: string): void => {
    const step = open.pop();
    if (step) step.end = { threw, detail };
  };

  for (const event of trace) {
    if (event.type === "http-request" && open.length === 0) {
      current = { request: event, steps: [] };
      exchanges.push(current);
      continue;
    }
    if (current === undefined) continue;
    switch (event.type) {
      case "http-request":
        open.push(
          add("request", `${event.method} ${event.target}${event.application ? ` to ${event.application}` : ""}`),
        );
        break;
      case "http-response":
        if (open.length > 0) {
          close(false, `${event.status} ${event.reason}`);
          break;
        }
        current.response = event;
        current = undefined;
        break;
      case "http-stage":
        open.push(add(event.kind, event.label));
        break;
      case "call":
        open.push(event.stage.kind === "proxy" ? add("proxy", `${event.stage.label}(${event.stage.args})`) : undefined);
        break;
      case "http-stage-end":
      case "call-end":
        close(event.outcome === "threw", event.detail);
        break;
      case "http-note":
        add("", event.text);
        break;
      case "statement": {
        const bound = event.parameters.length > 0 ? ` [${event.parameters.join(", ")}]` : "";
        const rows = `${event.rows} ${event.rows === 1 ? "row" : "rows"}`;
        add("SQL", event.sql + bound, { threw: event.error !== undefined, detail: event.error ?? rows });
        break;
      }
      case "transaction":
        add("SQL", event.action.toUpperCase().replaceAll("-", " "));
        break;
    }
  }
  return exchanges;
}
