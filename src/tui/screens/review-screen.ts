import { Review, type ReviewItem } from "../../session/review.ts";
import type { App } from "../app.ts";
import type { KeyHelp, Size } from "../panel.ts";
import { explanationLines, questionLines } from "../report/review-lines.ts";
import type { Page, Screen } from "../screen.ts";
import { wrap } from "../text/layout.ts";
import { STATUS_MARKS } from "../text/marks.ts";
import { theme } from "../text/theme.ts";
import { SCROLL_BAR_WIDTH, Viewport } from "../viewport.ts";

type Step =
  | { readonly kind: "asking"; readonly item: ReviewItem; readonly choice: number }
  | { readonly kind: "explaining"; readonly item: ReviewItem; readonly choice: number; readonly comesBack: string }
  | { readonly kind: "done" };

const LEAVE: readonly KeyHelp[] = [
  { key: "esc", does: "back" },
  { key: "q", does: "quit" },
];

/** The review questions that are due, one at a time. Each answer is stored as it is given. */
export class ReviewScreen implements Screen {
  private readonly review: Review;
  private readonly items: readonly ReviewItem[];
  private readonly viewport = new Viewport();
  private step: Step;
  private answered = 0;
  private right = 0;
  private scrollsToAnswer = false;

  constructor(private readonly app: App) {
    this.review = new Review(app.session);
    this.items = this.review.due();
    this.step = this.nextStep();
  }

  draw({ columns, rows }: Size): Page {
    const { step } = this;
    const lines = this.lines(columns - SCROLL_BAR_WIDTH);
    const body = ["", ...this.viewport.show(lines, { columns, rows: rows - 1 })];
    if (step.kind === "done") return { title: "Review", body, keys: LEAVE };
    const keys =
      step.kind === "asking"
        ? [
            { key: `1-${step.item.choices.length}`, does: "answer" },
            { key: "↑↓ enter", does: "pick" },
          ]
        : [
            { key: "enter", does: "next" },
            { key: "l", does: "read the lesson" },
          ];
    const more = this.viewport.hasMoreBelow ? [{ key: "space", does: "more" }] : [];
    const corner = `${this.items.indexOf(step.item) + 1} of ${this.items.length}`;
    return {
      title: "Review",
      corner,
      body,
      status: theme.faint(`Lesson: ${step.item.lesson}`),
      keys: [...keys, ...more, ...LEAVE],
    };
  }

  press(key: string, isBurst: boolean): void {
    const { step, app } = this;
    if (key === "q") app.shell.quit();
    else if (key === "escape" || (step.kind === "done" && key === "enter")) app.shell.back();
    else if (step.kind === "asking") this.choose(step.item, step.choice, key, isBurst);
    else if (step.kind === "explaining" && key === "l") app.openLesson(step.item.lesson);
    else if (step.kind === "explaining" && (key === "enter" || key === "right")) this.step = this.nextStep();
    else this.viewport.press(key);
  }

  private lines(width: number): string[] {
    const { step } = this;
    if (step.kind === "done") {
      const score = this.answered > 0 ? [`${this.right} of ${this.answered} right.`, ""] : [];
      return [...score, ...wrap(this.review.outlook(), width)];
    }
    const { item, choice } = step;
    if (step.kind === "asking")
      return questionLines(item, (index) => (index === choice ? theme.accent(">") : " "), width);
    const markOf = (index: number): string => {
      if (item.kind === "exercise") return index === choice ? ">" : " ";
      return index === item.right ? STATUS_MARKS.passed : index === choice ? STATUS_MARKS.failed : " ";
    };
    const question = questionLines(item, markOf, width);
    if (this.scrollsToAnswer) this.viewport.scrollTo(question.length + 1);
    this.scrollsToAnswer = false;
    return [...question, "", ...explanationLines(item, choice, step.comesBack, width)];
  }

  private choose(item: ReviewItem, choice: number, key: string, isBurst: boolean): void {
    const count = item.choices.length;
    const picked = key === "enter" ? choice : Number(key) - 1;
    if (key === "up" || key === "down") {
      this.step = { kind: "asking", item, choice: (choice + (key === "up" ? count - 1 : 1)) % count };
      this.viewport.press("end");
    } else if (picked >= 0 && picked < count && !isBurst) {
      this.step = { kind: "explaining", item, choice: picked, comesBack: this.review.answer(item, picked) };
      this.answered += 1;
      if (picked === item.right) this.right += 1;
      this.scrollsToAnswer = true;
    } else this.viewport.press(key);
  }

  private nextStep(): Step {
    const item = this.items[this.answered];
    this.viewport.scrollTo(0);
    return item ? { kind: "asking", item, choice: 0 } : { kind: "done" };
  }
}
