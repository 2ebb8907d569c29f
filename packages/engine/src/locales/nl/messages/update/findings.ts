import type { Translation } from "../../../../base/message.js";
import type { UPDATE_FINDINGS as ENGLISH } from "../../../en/messages/update/findings.js";
import { named } from "./phrases.js";

export const UPDATE_FINDINGS: Translation<typeof ENGLISH> = {
  "other-previous": () => "De indeling waarmee het bijwerken begon, is niet de vastgelegde.",
  "other-previous-numbers": () =>
    "De indeling waarmee het bijwerken begon, heeft andere voorkeuren of lotnummers dan is vastgelegd.",
  "other-waiting-lists": () => "De gebruikte wachtlijsten zijn niet de vastgelegde.",
  "late-round-altered": ({ students }) =>
    `De ronde van na-aanmelding van ${named(students)} is niet die van de bijgewerkte indeling.`,
};
