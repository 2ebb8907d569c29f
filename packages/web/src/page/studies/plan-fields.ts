// The fields of a what-if.
import { html, nothing, type TemplateResult } from "lit";
import { guard } from "lit/directives/guard.js";
import { live } from "lit/directives/live.js";
import { T, words } from "../language.js";
import { enteredText, field } from "../page-element.js";
import { chosenPlan } from "./plan.js";
import { changeStudies } from "./setup.js";
import type { Outline, Plan } from "./types.js";

type Edit = (changes: Partial<Plan>) => void;

export function planFields(outline: Outline): TemplateResult {
  const plan = chosenPlan(outline);
  const edit: Edit = (changes) => changeStudies({ plan: { ...plan, ...changes } });
  return html`<div class="plan">
    <fieldset><legend>${T.studyFields.addSeats}</legend>${seatRows(plan, outline, edit)}</fieldset>
    <fieldset><legend>${T.studyFields.listLength}</legend>${lengthFields(plan, outline, edit)}</fieldset>
  </div>`;
}

export function nameField(outline: Outline): TemplateResult {
  const plan = chosenPlan(outline);
  const rename = (event: Event): void =>
    changeStudies({ plan: { ...plan, name: enteredText(event) } });
  return field(
    T.plan.name,
    html`<input name="name" maxlength="40" autocomplete="off" placeholder=${T.plan.optional} .value=${live(plan.name)} @input=${rename} />`,
  );
}

function seatRows({ seats }: Plan, { schools }: Outline, edit: Edit): TemplateResult {
  const keepOnly = (kept: Plan["seats"], { target }: Event): void => {
    (target as HTMLElement).closest("fieldset")?.querySelector<HTMLElement>(".more")?.focus();
    edit({ seats: kept });
  };
  const rows = seats.map(([school, added], row) => {
    const capacity = schools.find(({ id }) => id === school)?.capacity;
    const options = guard(
      [schools, school, words()],
      () => html`${capacity === undefined ? html`<option value=${school} .selected=${live(true)}>${school ? `${school} (${T.plan.absent})` : T.plan.choose}</option>` : nothing}
        ${schools.map(({ id, capacity: own }) => html`<option value=${id} .selected=${live(id === school)}>${id} (${T.plan.seats(own)})</option>`)}`,
    );
    return html`<div class="seat-row">
      ${field(T.plan.school, html`<select ?required=${added !== ""} @change=${(event: Event) => edit({ seats: seats.with(row, [enteredText(event), added]) })}>${options}</select>`)}
      ${field(T.plan.change, html`<input type="number" min=${capacity === undefined ? nothing : -capacity} ?required=${school !== ""} .value=${live(added)} @input=${(event: Event) => edit({ seats: seats.with(row, [school, enteredText(event)]) })} />`)}
      <button type="button" aria-label="${T.remove} ${school}" title=${T.remove} @click=${(event: Event) => keepOnly(seats.toSpliced(row, 1), event)}>×</button>
    </div>`;
  });
  const add = ({ target }: Event): void => {
    edit({ seats: [...seats, ["", ""]] });
    const menus = (target as HTMLElement).parentElement?.getElementsByTagName("select");
    requestAnimationFrame(() => menus?.[menus.length - 1]?.focus());
  };
  return html`<div class="seat-rows">${rows}</div>
    <button type="button" class="link more" @click=${add}>${T.plan.add}</button>
    ${seats.length > 1 ? html`<button type="button" class="link" @click=${(event: Event) => keepOnly([], event)}>${T.plan.clear}</button>` : nothing}`;
}

function lengthFields(
  { length, lengths }: Plan,
  { levels, origin }: Outline,
  edit: Edit,
): TemplateResult {
  const typed = new Map(lengths);
  const input = (value: string, usual: string, take: (text: string) => void): TemplateResult =>
    html`<input type="number" min="1" placeholder=${usual || T.plan.unchanged} .value=${live(value)} @input=${(event: Event) => take(enteredText(event))} />`;
  const ofLevels = levels.map((level) =>
    field(
      level || words().report.noLevel,
      input(typed.get(level) ?? "", length, (text) =>
        edit({ lengths: [...new Map(typed).set(level, text)] }),
      ),
    ),
  );
  const own = levels
    .filter((level) => typed.get(level))
    .map((level) => `${level} ${typed.get(level)}`);
  return html`${field(
    T.plan.everyone,
    input(length, "", (text) => edit({ length: text })),
  )}
    ${levels.length > 1 ? html`<details><summary>${T.plan.byLevel}${own.length > 0 ? html`: <b>${own.join(", ")}</b>` : nothing}</summary><div class="fields">${ofLevels}</div></details>` : nothing}
    ${length || own.length > 0 ? html`<p class="aside">${origin.source === "files" ? T.plan.onlyCut : ""} ${T.plan.guarantee}</p>` : nothing}`;
}
