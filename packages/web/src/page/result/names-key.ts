import type { Message } from "@schoolmatch/engine";
import { html, nothing, type PropertyValues, type TemplateResult } from "lit";
import { property } from "lit/decorators.js";
import { session } from "../engine.js";
import { Job } from "../job.js";
import { T } from "../language.js";
import { PageElement } from "../page-element.js";
import { naming } from "./naming.js";

const MOST_NAMED = 50;

/** The engine's messages know students by id, and an office knows them by name. */
export class NamesKey extends PageElement {
  @property({ attribute: false }) messages: readonly Partial<Message>[] | undefined;
  private isCut = false;
  private readonly lookup = new Job<(readonly [id: string, name: string])[]>(this);

  protected override willUpdate(changed: PropertyValues): void {
    if (!changed.has("messages")) return;
    const ids = (this.messages ?? [])
      .flatMap(({ params = {} }) => [params.student, params.students, params.claimants].flat())
      .filter((id) => typeof id === "string");
    const distinct = [...new Set(ids)];
    this.isCut = distinct.length > MOST_NAMED;
    this.lookup.clear();
    if (ids.length > 0)
      this.lookup.run("", () => session.names(distinct.slice(0, MOST_NAMED), naming().names));
  }

  protected override render(): TemplateResult | typeof nothing {
    const named = this.lookup.value?.map(([id, name]) => `${name} (${id})`) ?? [];
    return named.length > 0
      ? html`<p>${T.result.studentsMeant} ${named.join(", ")}${this.isCut ? ` ${T.result.andOthers}` : ""}.</p>`
      : nothing;
  }
}
