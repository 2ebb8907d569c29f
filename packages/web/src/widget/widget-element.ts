import { html, type TemplateResult } from "lit/html.js";
import { EngineLink } from "./engine-link.js";
import { isDarkAround, parentOf } from "./host-scheme.js";
import type { News } from "./messages.js";
import { RenderedElement } from "./rendered-element.js";
import type { Phrase, Say } from "./words.js";

/** What both elements have: an engine that ends with them, the host's language and colours, and a way to fail. */
export abstract class WidgetElement extends RenderedElement {
  /** The one line that a visitor gets. */
  protected failure?: Phrase;
  protected readonly engine = new EngineLink((news) =>
    news.error === undefined ? this.receive(news) : this.fail(news.error),
  );
  private readonly followHost = (): void => this.requestUpdate();
  private readonly rootWatcher = new MutationObserver(this.followHost);

  protected abstract receive(news: News): void;
  protected abstract fail(message: string): void;

  override connectedCallback(): void {
    super.connectedCallback();
    this.rootWatcher.observe(document.documentElement, { attributes: true });
  }

  disconnectedCallback(): void {
    this.rootWatcher.disconnect();
    this.engine.close();
  }

  protected updated(): void {
    const [card, probe] = this.renderRoot.querySelectorAll(".card, #probe");
    card.classList.toggle("dark", isDarkAround(probe));
  }

  /** The details are for the site's builder, and not for its visitors. */
  protected report(line: Phrase, message: string): void {
    this.failure = line;
    this.requestUpdate();
    console.error(`<${this.localName}> ${message}`);
    this.emit("error", { message });
  }

  protected emit(name: string, detail: unknown): void {
    this.dispatchEvent(
      new CustomEvent(`schoolmatch-${name}`, { detail, bubbles: true, composed: true }),
    );
  }

  protected get language(): "nl" | "en" {
    let node: Element | undefined = this;
    while (node && !node.getAttribute("lang")) node = parentOf(node);
    return /^nl\b/i.test(node?.getAttribute("lang") ?? "") ? "nl" : "en";
  }

  protected readonly say: Say = (phrase, ...values) =>
    phrase[Number(this.language === "nl")].replace(/\{(\d)\}/g, (_, index) =>
      values[index].toLocaleString(this.language, { maximumFractionDigits: 2 }),
    );

  /** The probe has a transition, which tells when the host's colours have changed. */
  protected frame(title: Phrase, body: unknown): TemplateResult {
    const { say, failure } = this;
    return html`<div class="card" part="card" role="group" aria-labelledby="title" lang=${this.language}><p id="title" part="title">${say(title)}</p>${failure && html`<p class="note" part="error" role="alert">${say(failure)}</p>`}${body}</div><i id="probe" @transitionend=${this.followHost}></i>`;
  }
}
