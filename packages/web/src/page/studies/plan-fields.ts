// The fields of a what-if.
import { html, nothing, type TemplateResult } from "lit";
import { guard } from "lit/directives/guard.js";
import { live } from "lit/directives/live.js";
import { texts, words } from "../language.js";
import { enteredText, field } from "../page-element.js";
import { STUDY_FIELDS } from "./field-words.js";
import { chosenPlan } from "./plan.js";
import { changeStudies } from "./setup.js";
import type { Outline, Plan } from "./types.js";

type Edit = (changes: Partial<Plan>) => void;

const T = texts(
  {
    school: "School",
    choose: "Choose a school",
    seats: (seats: number) => `${words().report.count(seats)} ${seats === 1 ? "seat" : "seats"}`,
    absent: "not in this input",
    change: "More or fewer",
    add: "Add a school",
    clear: "Clear",
    remove: "Remove",
    everyone: "For everyone",
    unchanged: "as it is",
    byLevel: "By level",
    onlyCut: "Your own lists can only be cut shorter.",
    guarantee:
      "Under Amsterdam's procedure, a list that is shorter than a complete one has no guarantee.",
    name: "Name",
    optional: "optional",
  },
  {
    school: "School",
    choose: "Kies een school",
    seats: (seats: number) =>
      `${words().report.count(seats)} ${seats === 1 ? "plaats" : "plaatsen"}`,
    absent: "niet in deze gegevens",
    change: "Erbij of eraf",
    add: "School toevoegen",
    clear: "Leegmaken",
    remove: "Verwijderen",
    everyone: "Voor iedereen",
    unchanged: "zoals nu",
    byLevel: "Per niveau",
    onlyCut: "Uw eigen lijsten kunnen alleen worden ingekort.",
    guarantee:
      "Bij de Amsterdamse procedure geeft een lijst die korter is dan een volledige geen plaatsingsgarantie.",
    name: "Naam",
    optional: "mag leeg",
  },
);

export function planFields(outline: Outline): TemplateResult {
  const plan = chosenPlan(outline);
  const edit: Edit = (changes) => changeStudies({ plan: { ...plan, ...changes } });
  return html`<div class="plan">
    <fieldset><legend>${STUDY_FIELDS.addSeats}</legend>${seatRows(plan, outline, edit)}</fieldset>
    <fieldset><legend>${STUDY_FIELDS.listLength}</legend>${lengthFields(plan, outline, edit)}</fieldset>
  </div>`;
}

export function nameField(outline: Outline): TemplateResult {
  const plan = chosenPlan(outline);
  const rename = (event: Event): void =>
    changeStudies({ plan: { ...plan, name: enteredText(event) } });
  return field(
    T.name,
    html`<input name="name" maxlength="40" autocomplete="off" placeholder=${T.optional} .value=${live(plan.name)} @input=${rename} />`,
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
      () => html`${capacity === undefined ? html`<option value=${school} .selected=${live(true)}>${school ? `${school} (${T.absent})` : T.choose}</option>` : nothing}
        ${schools.map(({ id, capacity: own }) => html`<option value=${id} .selected=${live(id === school)}>${id} (${T.seats(own)})</option>`)}`,
    );
    return html`<div class="seat-row">
      ${field(T.school, html`<select ?required=${added !== ""} @change=${(event: Event) => edit({ seats: seats.with(row, [enteredText(event), added]) })}>${options}</select>`)}
      ${field(T.change, html`<input type="number" min=${capacity === undefined ? nothing : -capacity} ?required=${school !== ""} .value=${live(added)} @input=${(event: Event) => edit({ seats: seats.with(row, [school, enteredText(event)]) })} />`)}
      <button type="button" aria-label="${T.remove} ${school}" title=${T.remove} @click=${(event: Event) => keepOnly(seats.toSpliced(row, 1), event)}>×</button>
    </div>`;
  });
  const add = ({ target }: Event): void => {
    edit({ seats: [...seats, ["", ""]] });
    const menus = (target as HTMLElement).parentElement?.getElementsByTagName("select");
    requestAnimationFrame(() => menus?.[menus.length - 1]?.focus());
  };
  return html`<div class="seat-rows">${rows}</div>
    <button type="button" class="link more" @click=${add}>${T.add}</button>
    ${seats.length > 1 ? html`<button type="button" class="link" @click=${(event: Event) => keepOnly([], event)}>${T.clear}</button>` : nothing}`;
}

function lengthFields(
  { length, lengths }: Plan,
  { levels, origin }: Outline,
  edit: Edit,
): TemplateResult {
  const typed = new Map(lengths);
  const input = (value: string, usual: string, take: (text: string) => void): TemplateResult =>
    html`<input type="number" min="1" placeholder=${usual || T.unchanged} .value=${live(value)} @input=${(event: Event) => take(enteredText(event))} />`;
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
    T.everyone,
    input(length, "", (text) => edit({ length: text })),
  )}
    ${levels.length > 1 ? html`<details><summary>${T.byLevel}${own.length > 0 ? html`: <b>${own.join(", ")}</b>` : nothing}</summary><div class="fields">${ofLevels}</div></details>` : nothing}
    ${length || own.length > 0 ? html`<p class="aside">${origin.source === "files" ? T.onlyCut : ""} ${T.guarantee}</p>` : nothing}`;
}
