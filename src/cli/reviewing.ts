import { exercisesOf } from "../course/course.ts";
import type { Review, ReviewItem } from "../session/review.ts";
import type { Session } from "../session/session.ts";
import { explanationLines, questionLines } from "../tui/report/review-lines.ts";
import { LineReader } from "./line-reader.ts";
import { outputWidth, print } from "./output.ts";

/** `learn review` without a full screen: a question, a line with a number, the explanation. */
export async function reviewInPlainLines({ course }: Session, review: Review): Promise<void> {
  const items = review.due();
  const reader = new LineReader();
  try {
    for (const [index, item] of items.entries()) {
      print([`Question ${index + 1} of ${items.length}`, ...questionLines(item, () => " ", outputWidth())]);
      const choice = await readChoice(reader, item);
      if (choice === undefined) return print(`Stopped, with ${items.length - index} still due.`);
      const explanation = explanationLines(item, choice, review.answer(item, choice), outputWidth());
      const exercise = exercisesOf(course).find(({ lesson }) => lesson === item.lesson);
      print(["", ...explanation, "", `The lesson: learn lesson ${exercise?.id ?? item.lesson}`, ""]);
    }
    print(review.outlook());
  } finally {
    reader.close();
  }
}

async function readChoice(reader: LineReader, { choices }: ReviewItem): Promise<number | undefined> {
  for (;;) {
    const line = (await reader.ask("Your answer: "))?.normalize("NFKC").trim();
    if (line === undefined || line === "q") return undefined;
    if (/^\d+$/.test(line) && choices[Number(line) - 1] !== undefined) return Number(line) - 1;
    print(`Answer with a number from 1 to ${choices.length}, or q to stop.`);
  }
}
