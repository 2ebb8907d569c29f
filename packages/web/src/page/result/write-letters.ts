import { saveAs, session } from "../engine.js";
import type { Job } from "../job.js";
import { T } from "../language.js";
import { state } from "../state.js";
import type { Query } from "../types.js";
import { naming } from "./naming.js";
import { printInstead } from "./print.js";

export function writeLetters(job: Job<void>, to: string | Query, form: "file" | "print"): void {
  const letterhead = Object.entries(state.settings.letterhead).filter(([, text]) => text.trim());
  const request = { ...naming(), ...Object.fromEntries(letterhead), to };
  job.run(T.letters.writing, async (report) => {
    const made = await session.result.letters(request, form, report);
    if (made === undefined) return;
    if (typeof made === "string") printInstead(made);
    else saveAs(T.letters.file, made);
  });
}
