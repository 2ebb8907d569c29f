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
import { T, words } from "../language.js";
import { numberField } from "./controls.js";
import { LatestPanel } from "./latest-panel.js";
import { contextOf } from "./result-parts.js";
import type { Kept, Outline } from "./types.js";

export class StrategyPanel extends LatestPanel<"strategy"> {
  protected readonly kind = "strategy";
  protected readonly topic = "strategy";

  protected override numbers(outline: Outline): TemplateResult {
    return html`${numberField("samples", outline)}${numberField("draws", outline)}`;
  }

  protected figures(kept: Kept<"strategy">): TemplateResult {
    const { result: test } = kept;
    const { report } = words();
    const context = contextOf(kept);
    return this.outcome([kept], {
      headline: this.live ? T.strategy.soFar : strategyVerdict(test, report, context),
      lead: strategyLead(test, report),
      warned: test,
      figures: html`${unsafeHTML(strategyFigures(test, report, context).text)}
        <details><summary>${T.strategy.tables}</summary>${unsafeHTML(strategyTables(test, report, context).text)}</details>`,
      caveats: strategyCaveats(test, report, context),
      report: () => strategyPage(test, report, context),
      csv: (options) => strategyCsv(test, context.isSynthetic, options),
      json: test,
    });
  }
}
