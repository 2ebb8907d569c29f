import { words } from "../language.js";
import { state } from "../state.js";
import type { Naming } from "../work/roster.js";

/** Columns that were chosen for another input give way to the guess. */
export function naming(): Naming {
  const { names } = state.settings;
  const areThere = names?.every((name) => state.run?.columns.includes(name));
  return { language: words().tag, names: areThere ? names : undefined };
}
