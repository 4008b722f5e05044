import type { Exercise } from "../../../course/course.ts";
import { readTask, type Task } from "../../../course/task.ts";
import { type Finding, focusOf } from "../../../grader/verdict.ts";
import type { Graded } from "../../../session/grading.ts";
import type { Solution } from "../../../session/help.ts";
import type { Session } from "../../../session/session.ts";
import type { Size, TraceView } from "../../panel.ts";
import { debriefTab, lessonTab, solutionTab, taskTab } from "./reading-tabs.ts";
import { resultTab, type ShownRun, traceTabs, waitingTab } from "./run-tabs.ts";
import type { Side, Tab, TabId } from "./tab.ts";
import { layOutTabs } from "./tab-layout.ts";

/** In an 80×24 terminal. At another size, the grammars at least are loaded. */
const USUAL_PANE: Size = { columns: 77, rows: 19 };

/** The tabs of one exercise, and which of them are on top. */
export class ExerciseTabs {
  views: readonly TraceView[] = [];
  run: ShownRun | undefined;
  typeErrors: readonly Finding[] = [];
  private readonly task: Task;
  private readonly lesson: Tab;
  private taskAndHints: Tab;
  private readonly debrief: Tab;
  private hasPassed: boolean;
  private solution: Tab | undefined;
  private result = waitingTab();
  private traces: readonly Tab[] = [];
  private side: Side = "reading";
  private readonly onTop: Record<Side, TabId> = { reading: "task", run: "result" };

  constructor(
    private readonly session: Session,
    private readonly exercise: Exercise,
  ) {
    const { hints, status } = session.progress.standing(exercise.id);
    this.task = readTask(session.course, exercise);
    this.lesson = lessonTab(session, exercise);
    this.taskAndHints = taskTab(session, exercise, this.task, hints);
    this.debrief = debriefTab(this.task, () => this.run?.graded);
    this.hasPassed = status === "passed";
  }

  get all(): Tab[] {
    return [
      this.lesson,
      this.taskAndHints,
      this.result,
      ...this.traces,
      this.hasPassed ? this.debrief : undefined,
      this.solution,
    ].filter((tab) => tab !== undefined);
  }

  get current(): Tab {
    return this.topOf(this.side);
  }

  get showsSolution(): boolean {
    return this.solution !== undefined;
  }

  draw(size: Size): string[] {
    const companions = [this.topOf("reading"), this.topOf("run"), this.taskAndHints, this.result];
    return layOutTabs(this.all, this.current, companions, size);
  }

  select(id: TabId | undefined): void {
    const tab = this.all.find((candidate) => candidate.id === id);
    if (!tab) return;
    this.side = tab.side;
    this.onTop[tab.side] = tab.id;
  }

  selectNeighbour(step: number): void {
    const { all } = this;
    this.select(all.at((all.indexOf(this.current) + step) % all.length)?.id);
  }

  showHints(count: number): void {
    this.taskAndHints = taskTab(this.session, this.exercise, this.task, count, true);
    this.select("task");
  }

  setSolution(solution: Solution): void {
    this.solution = solutionTab(solution);
  }

  setVerdict(graded: Graded): void {
    if (graded.verdict.status === "passed") this.hasPassed = true;
    else if (this.onTop.reading === "debrief") this.onTop.reading = "task";
    this.typeErrors = [];
    this.show({ graded, focus: focusOf(graded.verdict) });
  }

  /** Lays the debrief out while nothing else is going on, so that a pass does not wait for its highlighting. */
  prepareDebrief(): void {
    this.debrief.panel.lines(USUAL_PANE);
  }

  setTypeErrors(findings: readonly Finding[]): void {
    if (!this.run || findings.length === 0) return;
    this.typeErrors = findings;
    this.result.panel = resultTab(this.run, findings, this.traces).panel;
  }

  focusNeighbour(step: number): void {
    const count = this.run?.graded.verdict.checks.length ?? 0;
    if (!this.run || count === 0) return;
    this.show({ ...this.run, focus: (this.run.focus + step + count) % count });
    this.side = "run";
  }

  private show(run: ShownRun): void {
    this.run = run;
    this.traces = traceTabs(run, this.views);
    this.result = resultTab(run, this.typeErrors, this.traces);
  }

  private topOf(side: Side): Tab {
    return this.all.find(({ id }) => id === this.onTop[side]) ?? (side === "run" ? this.result : this.taskAndHints);
  }
}
