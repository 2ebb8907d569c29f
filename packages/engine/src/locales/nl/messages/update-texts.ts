import type { Translation } from "../../../base/message.js";
import type * as english from "../../en/messages/update-texts.js";
import { UPDATE_FINDINGS } from "./update/findings.js";
import { UPDATE_REASONS } from "./update/reasons.js";
import { UPDATE_WARNINGS } from "./update/warnings.js";

export { UPDATE_PROBLEMS } from "./update/problems.js";

export const UPDATE_TEXTS: Translation<typeof english.UPDATE_TEXTS> = /* @__PURE__ */ Object.assign(
  {},
  UPDATE_WARNINGS,
  UPDATE_REASONS,
  UPDATE_FINDINGS,
);
