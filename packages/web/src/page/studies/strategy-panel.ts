import {
  strategyCaveats,
  strategyCsv,
  strategyFigures,
  strategyLead,
  strategyPage,
  strategyTables,
  strategyVerdict,
} from "@schoolmatch/engine/private/study-reports";
import { html, type TemplateResult } from "lit";
import { unsafeHTML } from "lit/directives/unsafe-html.js";
import { T } from "../language.js";
import { numberField } from "./controls.js";
import { LatestPanel } from "./latest-panel.js";
import { wordsOf } from "./result-parts.js";
import type { Kept, Outline } from "./types.js";

export class StrategyPanel extends LatestPanel<"strategy"> {
  protected readonly kind = "strategy";
  protected readonly topic = "strategy";

  protected override numbers(outline: Outline): TemplateResult {
    return html`${numberField("samples", outline)}${numberField("draws", outline)}`;
  }

  protected figures(kept: Kept<"strategy">): TemplateResult {
    const { result: test } = kept;
    const report = wordsOf(kept);
    return this.outcome([kept], {
      headline: this.live ? T.strategy.soFar : strategyVerdict(test, report),
      lead: strategyLead(test, report),
      warned: test,
      figures: html`${unsafeHTML(strategyFigures(test, report).text)}
        <details><summary>${T.strategy.tables}</summary>${unsafeHTML(strategyTables(test, report).text)}</details>`,
      caveats: strategyCaveats(test, report),
      report: () => strategyPage(test, report),
      csv: (options) => strategyCsv(test, report.isSynthetic, options),
      json: test,
    });
  }
}
