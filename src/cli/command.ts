import type { Command } from "commander";
import type { Exercise } from "../course/course.ts";
import { findExercise } from "../course/find.ts";
import { type Language, requestedLanguage } from "../course/language.ts";
import { currentExercise, openSession, type Session } from "../session/session.ts";
import { warn } from "./output.ts";

/** Each file in commands/ exports `define`, which adds its command. Heavy modules load inside the action. */
export type Define = (program: Command) => void;

export const EXIT = { done: 0, notPassed: 1, problem: 2 } as const;

export interface GlobalOptions {
  readonly workspace?: string;
  readonly json?: boolean;
  readonly lang?: string;
}

export function wantsJson(command: Command): boolean {
  return command.optsWithGlobals<GlobalOptions>().json === true;
}

export function languageFor(command: Command): Language | undefined {
  return requestedLanguage(command.optsWithGlobals<GlobalOptions>().lang);
}

/** Opens the workspace that the command line means, and passes on what opening it found. */
export async function sessionFor(command: Command): Promise<Session> {
  const session = await openSession(command.optsWithGlobals<GlobalOptions>().workspace, languageFor(command));
  for (const notice of session.notices) warn(notice);
  return session;
}

export function namedOrCurrent(session: Session, name: string | undefined): Exercise {
  return name === undefined ? currentExercise(session) : findExercise(session.course, name);
}
