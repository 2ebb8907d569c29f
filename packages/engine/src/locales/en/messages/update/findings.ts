import type { Catalogue, MessageIn } from "../../../../base/message.js";
import { named, type Students } from "./phrases.js";

export const UPDATE_FINDINGS = {
  "other-previous": () => "The allocation that the update started from is not the recorded one.",
  "other-previous-numbers": () =>
    "The allocation that the update started from has other ranks or lottery numbers than were recorded.",
  "other-waiting-lists": () =>
    "The waiting lists that the update went by are not the recorded ones.",
  "late-round-altered": ({ students }: Students) =>
    `The late round of ${named(students)} is not the update's.`,
} satisfies Catalogue;

export type UpdateFinding = MessageIn<typeof UPDATE_FINDINGS>;
