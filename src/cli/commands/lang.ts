import { exercisesOf } from "../../course/course.ts";
import { LANGUAGE_NAMES, parseLanguage } from "../../course/language.ts";
import { unmetRequirements } from "../../course/requirements.ts";
import { withLanguage } from "../../session/session.ts";
import { safe } from "../../tui/text/safe.ts";
import { type Define, sessionFor, wantsJson } from "../command.ts";
import { print, printJson, warn } from "../output.ts";

export const define: Define = (program) => {
  const command = program.command("lang [java|ts]").description("show or store the language that you answer in");
  command.action(async (name: string | undefined) => {
    const chosen = name === undefined ? undefined : parseLanguage(name, "learn lang");
    const opened = await sessionFor(command);
    const { course, progress, workspace } = chosen ? await withLanguage(opened, chosen) : opened;
    if (chosen) progress.set("language", chosen);

    const { language } = course;
    const all = exercisesOf(course);
    const own = all.filter((exercise) => exercise.language === language);
    const unmet = unmetRequirements(own);
    if (unmet !== undefined) warn(unmet);
    if (wantsJson(command)) return printJson({ language });
    print(`${language}: ${own.length} of ${all.length} exercises are answered in ${LANGUAGE_NAMES[language]}.`);
    if (language === "java")
      print(`Open this folder in your editor, as a Maven project: ${safe(workspace.mavenProject)}`);
  });
};
