import {
  strategyCaveats,
  strategyCsv,
  strategyFigures,
  strategyLead,
  strategyPage,
  strategyTables,
  strategyVerdict,
} from "@schoolmatch/engine/private/study-reports";
import { html, nothing, type TemplateResult } from "lit";
import { unsafeHTML } from "lit/directives/unsafe-html.js";
import { texts, words } from "../language.js";
import { noticeList } from "../notices.js";
import { numberField } from "./controls.js";
import { LatestPanel } from "./latest-panel.js";
import { commands, contextOf, downloads, lead } from "./result-parts.js";
import type { Kept, Outline } from "./types.js";

const T = texts(
  {
    lead: "Can a family do better with a list that is not honest? Students try four tactics, first alone and then many at once.",
    start: "Try the tactics",
    soFar: "No verdict yet: the samples are still coming in.",
    tables: "Who gains and loses, and what happens when many lie",
    file: "tactics",
  },
  {
    lead: "Komt een gezin beter uit met een strategische lijst? Leerlingen proberen vier tactieken, eerst alleen en dan met velen tegelijk.",
    start: "Probeer de tactieken",
    soFar: "Nog geen conclusie: de proeven lopen nog.",
    tables: "Wie wint en verliest, en wat er gebeurt als velen het doen",
    file: "tactieken",
  },
);

export class StrategyPanel extends LatestPanel<"strategy"> {
  protected readonly kind = "strategy";

  protected wording(): typeof T {
    return T;
  }

  protected override numbers(outline: Outline): TemplateResult {
    return html`${numberField("samples", outline)}${numberField("draws", outline)}`;
  }

  protected figures(kept: Kept<"strategy">): TemplateResult {
    const { result: test } = kept;
    const { report } = words();
    const context = contextOf(kept);
    const files = downloads({
      name: T.file,
      report: () => strategyPage(test, report, context),
      csv: (options) => strategyCsv(test, context.isSynthetic, options),
      json: test,
    });
    return html`<p class="headline"><b>${this.live ? T.soFar : strategyVerdict(test, report, context)}</b></p>
      ${lead(kept, strategyLead(test, report))}
      ${noticeList(words().notices(test))}
      ${unsafeHTML(strategyFigures(test, report, context).text)}
      <details><summary>${T.tables}</summary>${unsafeHTML(strategyTables(test, report, context).text)}</details>
      <p class="aside caveats">${strategyCaveats(test, report, context)}</p>
      ${this.live ? nothing : html`${files}${commands(this.kind, [kept])}`}`;
  }
}
