// biome-ignore-all lint/complexity/noThisInStatic: Lit asks each subclass for its own attributes.
import { html, LitElement, type PropertyDeclarations, type TemplateResult } from "lit";
import { EngineLink } from "./engine-link.js";
import { isDarkAround, parentOf } from "./host-scheme.js";
import type { News } from "./messages.js";

interface Texts {
  readonly language: string;
  readonly title: string;
}

/** A page may include a script twice, or several that have the same element. */
export function define(tag: string, element: CustomElementConstructor): void {
  if (!customElements.get(tag)) customElements.define(tag, element);
}

/** What both elements have: an engine that ends with them, the host's language and colours, and a way to fail. */
export abstract class WidgetElement<Own extends Texts> extends LitElement {
  static override readonly properties: PropertyDeclarations = { failure: { state: true } };

  /** Lit knows `levelsSrc` as `levelssrc`, which is also how React up to version 18 writes it. */
  static override get observedAttributes(): string[] {
    const known = super.observedAttributes;
    const hyphenated = Object.keys(this.properties).map((name) =>
      name.replace(/[A-Z]/g, "-$&").toLowerCase(),
    );
    return [...known, ...hyphenated, "lang"];
  }

  /** One for each language. */
  protected abstract readonly catalogues: readonly Own[];
  /** The one line that a visitor gets. */
  protected failure?: keyof Own;
  protected readonly engine = new EngineLink((news) =>
    news.error === undefined ? this.receive(news) : this.fail(news.error),
  );
  private readonly followHost = (): void => this.requestUpdate();
  private readonly rootWatcher = new MutationObserver(this.followHost);

  protected abstract receive(news: News): void;
  protected abstract fail(message: string): void;

  override attributeChangedCallback(name: string, old: string | null, value: string | null): void {
    super.attributeChangedCallback(name.replace("-", ""), old, value);
    this.requestUpdate();
  }

  override connectedCallback(): void {
    super.connectedCallback();
    this.rootWatcher.observe(document.documentElement, { attributes: true });
    this.followHost();
  }

  override disconnectedCallback(): void {
    super.disconnectedCallback();
    this.rootWatcher.disconnect();
    this.engine.close();
  }

  protected override updated(): void {
    const [card, probe] = this.renderRoot.querySelectorAll(".card, #probe");
    card.classList.toggle("dark", isDarkAround(probe));
  }

  /** The details are for the site's builder, and not for its visitors. */
  protected report(line: keyof Own, message: string): void {
    this.failure = line;
    console.error(`<${this.localName}> ${message}`);
    this.emit("error", { message });
  }

  protected emit(name: string, detail: unknown): void {
    this.dispatchEvent(
      new CustomEvent(`schoolmatch-${name}`, { detail, bubbles: true, composed: true }),
    );
  }

  /** In the language of the nearest `lang`, or else in English. */
  protected get texts(): Own {
    let node: Element | undefined = this;
    while (node && !node.getAttribute("lang")) node = parentOf(node);
    const [wanted] = (node?.getAttribute("lang") ?? "").toLowerCase().split("-");
    const find = (tag: string): Own | undefined =>
      this.catalogues.find(({ language }) => language === tag);
    return find(wanted) ?? (find("en") as Own);
  }

  /** The probe has a transition, which tells when the host's colours have changed. */
  protected frame(body: unknown): TemplateResult {
    const { texts, failure } = this;
    return html`<div class="card" part="card" role="group" aria-labelledby="title" lang=${texts.language}><p id="title" part="title">${texts.title}</p>${failure && html`<p class="note" part="error" role="alert">${texts[failure]}</p>`}${body}</div><i id="probe" @transitionend=${this.followHost}></i>`;
  }
}
