import { html, nothing, type TemplateResult } from "lit";
import { T } from "../language.js";
import { warning } from "../notices.js";
import { state } from "../state.js";
import { changeStudies } from "./setup.js";
import { StudyPanel } from "./study-panel.js";
import type { Kept, Kind } from "./types.js";

/** A study of which only the latest result is kept. */
export abstract class LatestPanel<Of extends Kind> extends StudyPanel<Of> {
  protected abstract figures(kept: Kept<Of>): TemplateResult;

  protected keep(kept: Kept<Of>): void {
    changeStudies({ results: { ...state.studies.results, [this.kind]: kept } });
  }

  protected results(): unknown {
    const kept = this.live ?? state.studies.results[this.kind];
    if (!kept) return nothing;
    return html`<div class="outcome" aria-busy=${this.isBusy}>
      ${!this.live && !kept.isComplete ? warning(T.study.cutShort) : nothing}
      ${this.isStale(kept) && !this.isBusy ? warning(T.study.stale) : nothing}
      ${this.figures(kept)}
    </div>`;
  }

  private isStale({ origin, options }: Kept<Of>): boolean {
    const { outline } = this;
    if (!outline) return !this.isReading;
    return (
      origin.stamp !== outline.origin.stamp ||
      (this.kind === "seats" && origin.limitsStamp !== outline.origin.limitsStamp) ||
      JSON.stringify(options) !== JSON.stringify(this.options(outline))
    );
  }
}
