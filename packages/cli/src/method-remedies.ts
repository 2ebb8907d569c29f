// The flags that mend a choice of method.

import type { Remedies } from "@schoolmatch/engine/private/problems";
import { useOr } from "@schoolmatch/engine/private/words";

function inFlags(_: unknown, usual: string): string {
  return usual
    .replace(/set the option "twins rule" to/i, "add --twins-rule")
    .replace(/set the option "waive priorities"/i, "add --waive-priorities")
    .replace(/^add/, "Add");
}

export const METHOD_REMEDIES: Remedies = {
  "twins-cannot-follow": inFlags,
  "twins-with-two-numbers": inFlags,
  "method-parts-twins": inFlags,
  "priorities-unused": inFlags,
  "promise-against-priority": inFlags,
  "floors-against-rules": inFlags,
  "numbers-unused": ({ able }) =>
    useOr(
      able.map((method, place) => (place === 0 ? `--method ${method}` : method)),
      'leave their column out with --ignore "HEADER"',
    ),
};
