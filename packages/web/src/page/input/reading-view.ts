// What was made of the tables: the columns left unused, and the repairs that hold for all rows.
import type { Draft } from "@schoolmatch/engine/private/editing";
import { roleOf, TABLE_KINDS, withoutSpelling } from "@schoolmatch/engine/private/editing";
import { quote } from "@schoolmatch/engine/private/words";
import { html, nothing, type TemplateResult } from "lit";
import { words } from "../language.js";
import { button, type Desk } from "./controls.js";
import { say } from "./texts/step.js";

export function unusedColumns({ tables }: Draft): TemplateResult[] {
  return TABLE_KINDS.flatMap((kind) => {
    const table = tables[kind];
    const unused = table?.header.filter((title, column) => title !== "" && !roleOf(table, column));
    if (!unused?.length) return [];
    return html`<p class="muted unused">${say.unused(say.contents[kind], words().list(unused.map(quote)))}</p>`;
  });
}

export function repairList({ draft, change }: Desk): TemplateResult | typeof nothing {
  const repairs: (readonly [text: string, without: () => Draft])[] = [
    ...draft.spellings.map(
      ([typed, school]) =>
        [
          school === null ? say.dropped(typed) : say.means(typed, school),
          () => withoutSpelling(draft, typed),
        ] as const,
    ),
    ...draft.drops.map(
      (code) =>
        [
          say.drops[code],
          () => ({ ...draft, drops: draft.drops.filter((other) => other !== code) }),
        ] as const,
    ),
  ];
  if (draft.duplicates)
    repairs.push([say.duplicates[draft.duplicates], () => ({ ...draft, duplicates: undefined })]);
  if (repairs.length === 0) return nothing;
  return html`<h3>${say.repairs(repairs.length)}</h3>
    <ul class="repairs">
      ${repairs.map(([text, without]) => html`<li><span>${text}</span>${button(say.takeBack, () => change(without()), `${say.takeBack}: ${text}`)}</li>`)}
    </ul>`;
}
