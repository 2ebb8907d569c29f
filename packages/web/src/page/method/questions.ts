import { html, nothing, type TemplateResult } from "lit";
import { live } from "lit/directives/live.js";
import { texts } from "../language.js";
import { changeSettings, state } from "../state.js";
import type { Facts } from "../types.js";
import { advise } from "./advice.js";
import { METHOD_WORDS } from "./method-words.js";
import type { Answers } from "./settings.js";

const T = texts(
  {
    mayGame: "Could families game their lists?",
    mayGameHint: "Say yes if the method is known before the lists come in, or is used every year.",
    isPriorityARight: "Is priority a right?",
    isPriorityARightHint:
      "Say yes if nobody with priority may be passed over for someone without it.",
    yes: "Yes",
    no: "No",
    advice: (title: string) => `We recommend: ${title}.`,
    "honest-lists": "With honest lists it places the most students, as high as it can.",
    "may-game": "Under it, no family gains by handing in a strategic list.",
    right: "It passes nobody over for a student with weaker priority.",
    "may-game-and-right":
      "No family gains by a strategic list, and nobody is passed over for a student with weaker priority.",
    "rules-forbid":
      "No lottery that fits your answers can keep your admission rules. Mind that a strategic list can pay under this method, and that priority gives only a promise.",
    "numbers-supplied": "It goes by the lottery numbers in your file.",
    "hard-to-game":
      "Priority and the lottery decide. Only because twins stay together might a strategic list pay.",
    "twins-passed-over":
      "In rare cases twins are passed over, to stay together. The result then says so.",
    friends: "Wishes to stay with friends are not weighed.",
    "priority-lost": "It ignores priority: no lottery can keep both that and shared seats.",
  },
  {
    mayGame: "Kunnen gezinnen strategisch kiezen?",
    mayGameHint:
      "Kies ja als de methode bekend is voordat de lijsten binnenkomen, of elk jaar wordt gebruikt.",
    isPriorityARight: "Is voorrang een recht?",
    isPriorityARightHint:
      "Kies ja als niemand met voorrang mag worden gepasseerd door iemand zonder.",
    yes: "Ja",
    no: "Nee",
    advice: (title: string) => `Ons advies: ${title}.`,
    "honest-lists":
      "Geven de lijsten de echte voorkeuren weer, dan plaatst deze methode de meeste leerlingen, zo hoog mogelijk.",
    "may-game": "Daarbij heeft geen enkel gezin voordeel van een strategische lijst.",
    right: "Niemand wordt gepasseerd door een leerling met minder voorrang.",
    "may-game-and-right":
      "Een strategische lijst levert niets op, en niemand wordt gepasseerd door een leerling met minder voorrang.",
    "rules-forbid":
      "Geen loting die bij uw antwoorden past, kan uw toelatingsregels naleven. Let op: bij deze methode kan een strategische lijst lonen, en geeft voorrang alleen een toezegging.",
    "numbers-supplied": "Deze methode volgt de lotnummers in uw bestand.",
    "hard-to-game":
      "Voorrang en het lot beslissen. Alleen doordat tweelingen bij elkaar blijven, zou een strategische lijst kunnen lonen.",
    "twins-passed-over":
      "Alleen een tweeling kan in zeldzame gevallen worden gepasseerd om bij elkaar te blijven. De uitkomst meldt dat dan.",
    friends: "De wens om bij vrienden te blijven telt niet mee.",
    "priority-lost":
      "Voorrang telt niet mee: geen loting kan die combineren met gedeelde plaatsen.",
  },
);

/** An answer chooses the method that it leads to. */
export function questions(facts: Facts): TemplateResult {
  const { answers, method } = state.settings;
  const advice = advise(state.settings, facts);
  const option = (name: keyof Answers, value: boolean): TemplateResult => {
    const answer = (): void => {
      const given = { ...answers, [name]: value };
      changeSettings({
        answers: given,
        method: advise({ ...state.settings, answers: given }, facts)?.method ?? method,
      });
    };
    return html`<label class="check"><input type="radio" name=${name} .checked=${live(answers[name] === value)} @change=${answer} />${value ? T.yes : T.no}</label>`;
  };
  return html`<div class="questions">
      ${(["mayGame", "isPriorityARight"] as const).map(
        (name) => html`<fieldset aria-describedby="${name}-hint">
          <legend><b>${T[name]}</b></legend>
          <div>${option(name, true)}${option(name, false)}</div>
          <small class="muted" id="${name}-hint">${T[`${name}Hint`]}</small>
        </fieldset>`,
      )}
    </div>
    <div role="status">${advice ? html`<p class="verdict"><b>${T.advice(METHOD_WORDS[advice.method][0])}</b> ${[advice.because, ...advice.caveats].map((part) => T[part]).join(" ")}</p>` : nothing}</div>`;
}
