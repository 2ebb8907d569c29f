// What to do about a warning. The page has no options for reading, so the file itself must change.
import type { Message } from "@schoolmatch/engine";
import type { SheetColumn, Warned } from "@schoolmatch/engine/private/problems";
import { quote } from "@schoolmatch/engine/private/words";

const NEW_HEADERS: Readonly<Record<string, string>> = {
  grid: "the school's name",
  choices: '"choice" with its number, or to "priority"',
  reserved_GROUP: '"reserved_" followed by the name of the group',
};

export function withPageHints({ warnings, warningCodes = [] }: Warned): Warned {
  const hinted = warnings.map((text, index) => {
    const hint = warningCodes[index] && hintFor(warningCodes[index]);
    return hint ? `${text} ${hint}` : text;
  });
  return { warnings: hinted, warningCodes };
}

function hintFor({ code, params }: Message): string | undefined {
  if (code === "may-be-scores" || code === "may-be-ratings")
    return "If the highest is best, number each list from 1 instead, and choose the file again.";
  if (code === "may-be-one-student")
    return "If so, remove the row that does not count, and choose the file again.";
  if (code === "columns-may-share-seats") {
    const [owner, seats] = [params.owner, params.seats].map((one) =>
      quote((one as SheetColumn).header),
    );
    return `To keep it, rename ${owner} to "institution" and ${seats} to "institution_capacity", and choose the file again.`;
  }
  if (code !== "column-may-count") return undefined;
  const name = String(params.resembles);
  return `To use it, rename its header to ${NEW_HEADERS[name] ?? quote(name)}, and choose the file again.`;
}
