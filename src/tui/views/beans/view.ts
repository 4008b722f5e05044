import { eventsOfType } from "../../../trace/events.ts";
import type { Panel, TraceView } from "../../panel.ts";
import { theme } from "../../text/theme.ts";
import { type Application, applicationsIn } from "./application.ts";
import { lifeCycleLines } from "./life-cycle.ts";
import { conditionLines, propertyLines } from "./reports.ts";
import { treeLines } from "./tree.ts";

interface Page {
  readonly title: string;
  readonly hasContent: (application: Application) => boolean;
  readonly lines: (application: Application, width: number) => string[];
}

const PAGES: readonly Page[] = [
  { title: "Dependencies", hasContent: () => true, lines: treeLines },
  { title: "Life cycle", hasContent: () => true, lines: lifeCycleLines },
  {
    title: "Conditions",
    hasContent: ({ events }) => eventsOfType(events, "condition").length > 0,
    lines: conditionLines,
  },
  {
    title: "Properties",
    hasContent: ({ events }) => eventsOfType(events, "property").length > 0,
    lines: propertyLines,
  },
];

export const view: TraceView = {
  id: "beans",
  title: "Beans",
  order: 20,
  open(trace) {
    const applications = applicationsIn(trace);
    // A check stops at its first failure, so the last start is the one to look at.
    return applications.length > 0 ? panelOf(applications, applications.length - 1, PAGES[0]) : undefined;
  },
};

function panelOf(applications: readonly Application[], shown: number, wanted: Page | undefined): Panel {
  const application = applications[shown] as Application;
  const pages = PAGES.filter(({ hasContent }) => hasContent(application));
  const page = pages.find((each) => each === wanted) ?? (pages[0] as Page);
  const several = applications.length > 1;

  const titles = pages.map((each) =>
    each === page ? theme.strong(`(${each.title})`) : theme.faint(` ${each.title} `),
  );
  const which = several ? theme.faint(`   start ${shown + 1} of ${applications.length}`) : "";
  return {
    lines: ({ columns }) => [`${titles.join(" ")}${which}`, "", ...page.lines(application, columns)],
    keys: [{ key: "v", does: "view" }, ...(several ? [{ key: "a", does: "other start" }] : [])],
    press(key) {
      const next = pages[(pages.indexOf(page) + 1) % pages.length] as Page;
      if (key === "v") return { panel: panelOf(applications, shown, next) };
      if (key === "a" && several) return { panel: panelOf(applications, (shown + 1) % applications.length, wanted) };
      return undefined;
    },
  };
}
