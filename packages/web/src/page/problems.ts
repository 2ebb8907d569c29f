// What can go wrong in the page itself.
import type { InputProblem } from "@schoolmatch/engine";
import type { Catalogue, ProblemMaker, ProblemWords } from "@schoolmatch/engine/private/problems";
import { problemsFrom } from "@schoolmatch/engine/private/problems";
import { texts } from "./language.js";

const ENGLISH = {
  "no-worker": (): ProblemWords => [
    "The page could not start its background worker.",
    "Reload it. If the server sets a content security policy, that must allow worker-src 'self'.",
  ],
  "too-large-for-page": (): ProblemWords => [
    "It is too large.",
    "Remove the columns that are not needed.",
  ],
  "file-gone": (): ProblemWords => [
    "It has changed since you chose it, or is a folder.",
    "Choose the file again.",
  ],
  "work-failed": ({ reason }: { reason: string }): ProblemWords => [
    reason,
    "Try again, or reload the page.",
  ],
  "not-a-project": (): ProblemWords => [
    "This is not a project of schoolmatch.",
    "Choose a file that “Save project” made. Tables go in step 1.",
  ],
  "later-project": (): ProblemWords => [
    "A later release of schoolmatch saved this project.",
    "Open it in that release, or a newer one.",
  ],
  "damaged-project": ({ part }: { part: string }): ProblemWords => [
    `The project is damaged, at ${part}.`,
    "Open an earlier copy. Your present work has not changed.",
  ],
  "receipt-needs-input": (): ProblemWords => [
    "A receipt is checked against the schools and students that it was made from.",
    "Give those in step 1, or choose the zip of the receipt with its files.",
  ],
  "receipt-needs-more": ({ part }: { part: "start" | "waitingLists" }): ProblemWords =>
    part === "start"
      ? [
          "The run of this receipt started from an earlier allocation.",
          "Choose it under “For the receipt of an update”.",
        ]
      : [
          "This update went by earlier waiting lists.",
          "Choose them under “For the receipt of an update”.",
        ],
  "storage-refused": (): ProblemWords => [
    "This browser did not keep the project: its storage is full or switched off.",
    "Use “Save project” instead.",
  ],
  "kept-elsewhere": (): ProblemWords => [
    "Another tab has changed or erased what this browser keeps, so the work in this tab is no longer kept.",
    "Use “Save project”, or tick the box again to keep this one instead.",
  ],
  "levels-table-needed": (): ProblemWords => [
    "The levels table is still missing.",
    "Choose it above, or drop it here.",
  ],
  "counts-lack-columns": ({ missing }: { missing: readonly string[] }): ProblemWords => [
    `It lacks the ${missing.length === 1 ? "column" : "columns"} ${missing.join(", ")}.`,
    "Check that this is the right file for this table, or rename its headers.",
  ],
  "no-method-chosen": (): ProblemWords => [
    "No method is chosen.",
    "Tick one or more under “Methods”.",
  ],
  "nothing-changed": (): ProblemWords => [
    "This what-if changes nothing.",
    "Give a school more or fewer seats, or fill in a list length.",
  ],
} satisfies Catalogue<ProblemWords>;

const WORDED = texts(ENGLISH, {
  "no-worker": () => [
    "De pagina kon haar rekenwerk op de achtergrond niet starten.",
    "Laad de pagina opnieuw. Heeft de server een content security policy, dan moet die worker-src 'self' toestaan.",
  ],
  "too-large-for-page": () => [
    "Het bestand is te groot.",
    "Verwijder de kolommen die niet nodig zijn.",
  ],
  "file-gone": () => [
    "Het bestand is gewijzigd sinds u het koos, of het is een map.",
    "Kies het bestand opnieuw.",
  ],
  "work-failed": ({ reason }) => [
    `Er ging iets mis: ${reason}`,
    "Probeer het nog eens, of laad de pagina opnieuw.",
  ],
  "not-a-project": () => [
    "Dit is geen project van schoolmatch.",
    "Kies een bestand dat met ‘Project opslaan’ is gemaakt. Tabellen horen bij stap 1.",
  ],
  "later-project": () => [
    "Dit project is opgeslagen met een nieuwere versie van schoolmatch.",
    "Open het in die versie, of in een nog nieuwere.",
  ],
  "damaged-project": ({ part }) => [
    `Het project is beschadigd, bij ${part}.`,
    "Open een eerdere kopie. Uw huidige werk is niet gewijzigd.",
  ],
  "receipt-needs-input": () => [
    "Een controlebewijs wordt nagegaan met de scholen en leerlingen waarmee het is gemaakt.",
    "Voer die in bij stap 1, of kies het zipbestand van het controlebewijs met bestanden.",
  ],
  "receipt-needs-more": ({ part }) =>
    part === "start"
      ? [
          "Dit controlebewijs bouwt voort op een eerdere indeling.",
          "Kies die onder ‘Bij een bijgewerkte indeling’.",
        ]
      : [
          "Bij het bijwerken zijn eerdere wachtlijsten gebruikt.",
          "Kies die onder ‘Bij een bijgewerkte indeling’.",
        ],
  "storage-refused": () => [
    "Deze browser heeft het project niet bewaard: de opslag is vol of uitgeschakeld.",
    "Gebruik ‘Project opslaan’.",
  ],
  "kept-elsewhere": () => [
    "Een ander tabblad heeft het bewaarde project gewijzigd of gewist. Het werk in dit tabblad wordt daarom niet meer bewaard.",
    "Gebruik ‘Project opslaan’, of zet het vinkje opnieuw aan om dit werk te bewaren in plaats van het andere.",
  ],
  "levels-table-needed": () => [
    "De niveautabel ontbreekt nog.",
    "Kies die hierboven, of sleep het bestand hierheen.",
  ],
  "counts-lack-columns": ({ missing }) => [
    missing.length === 1
      ? `De kolom ${missing[0]} ontbreekt.`
      : `De kolommen ${missing.join(", ")} ontbreken.`,
    "Ga na of dit het juiste bestand is voor deze tabel, of pas de kolomkoppen aan.",
  ],
  "no-method-chosen": () => [
    "Er is geen methode gekozen.",
    "Vink er een of meer aan onder ‘Methoden’.",
  ],
  "nothing-changed": () => [
    "Dit scenario verandert niets.",
    "Geef een school meer of minder plaatsen, of vul een lijstlengte in.",
  ],
});

export const pageProblem: ProblemMaker<typeof ENGLISH> = problemsFrom(ENGLISH);

/** One of the page's own in the page's language. Any other stays as it is. */
export function reworded(problem: InputProblem): InputProblem {
  if (!Object.hasOwn(ENGLISH, problem.code ?? "")) return problem;
  const [cause, remedy] = WORDED[problem.code as keyof typeof ENGLISH](problem.params as never);
  return { ...problem, cause, remedy };
}
