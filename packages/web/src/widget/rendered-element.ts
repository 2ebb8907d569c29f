import { render } from "lit/html.js";

export interface Property {
  /** For what a site sets: it gets every value, from the attribute or the property. Others have no attribute. */
  readonly read?: (value: unknown) => unknown;
  /** Values with the same key are no change. By default the key is the value. */
  readonly keyOf?: (value: unknown) => unknown;
}

export type Properties = Readonly<Record<string, Property>>;

/**
 * Renders a Lit template once its properties have changed, as `LitElement` does and under the same names. That class
 * would take 2 kB more, for which the allocator's script has no room.
 */
export abstract class RenderedElement extends HTMLElement {
  /** A page may include a script twice, or several that have the same element. */
  static define(
    tag: string,
    element: (new () => RenderedElement) & { properties: Properties; styles: string },
  ): void {
    if (customElements.get(tag)) return;
    const { prototype, properties, styles } = element;
    const byAttribute: Record<string, string> = { lang: "" };
    for (const [name, { read, keyOf = same }] of Object.entries(properties)) {
      // React up to version 18 writes `levelsSrc` as `levelssrc`.
      for (const spelling of read ? [name, name.replace(/[A-Z]/g, "-$&")] : [])
        byAttribute[spelling.toLowerCase()] = name;
      Object.defineProperty(prototype, name, {
        get(this: RenderedElement) {
          return this.values[name];
        },
        set(this: RenderedElement, given: unknown) {
          const value = (read ?? same)(given);
          const key = keyOf(value);
          if (key !== this.keys[name]) this.requestUpdate(name);
          this.values[name] = value;
          this.keys[name] = key;
        },
      });
    }
    prototype.attributeChangedCallback = function (attribute: string, _: unknown, value: unknown) {
      if (byAttribute[attribute]) this[byAttribute[attribute]] = value;
      else this.requestUpdate();
    };
    prototype.sheet = new CSSStyleSheet();
    prototype.sheet.replaceSync(styles);
    customElements.define(
      tag,
      Object.assign(element, { observedAttributes: Object.keys(byAttribute) }),
    );
  }

  /** What a framework set before the script had loaded. It would hide the accessors. */
  private early: object = this.takeEarly();
  private readonly values: Record<string, unknown> = {};
  private readonly keys: Record<string, unknown> = {};
  private changed?: Set<string | undefined>;
  declare private readonly sheet: CSSStyleSheet;
  private connect!: () => void;
  /** Nothing is rendered before the element is first in a page. */
  updateComplete: Promise<void> = new Promise((resolve) => {
    this.connect = resolve;
  });
  readonly renderRoot: ShadowRoot = this.attachShadow({ mode: "open" });

  /** What it sets is part of this update. */
  protected abstract willUpdate(anyChanged: (...names: string[]) => boolean): void;
  protected abstract render(): unknown;
  protected abstract updated(): void;

  connectedCallback(): void {
    Object.assign(this, this.early).early = {};
    this.renderRoot.adoptedStyleSheets = [this.sheet];
    this.connect();
    this.requestUpdate();
  }

  requestUpdate(name?: string): void {
    if (!this.changed) {
      const changed = new Set<string | undefined>();
      const update = (): void => {
        try {
          this.willUpdate((...names) => names.some((one) => changed.has(one)));
        } finally {
          this.changed = undefined;
        }
        render(this.render(), this.renderRoot, { host: this });
        this.updated();
      };
      this.changed = changed;
      this.updateComplete = this.updateComplete.then(update).catch(reportError);
    }
    this.changed.add(name);
  }

  private takeEarly(): object {
    const early = Object.entries(this).filter(([name]) => name in Object.getPrototypeOf(this));
    for (const [name] of early) delete this[name as keyof this];
    return Object.fromEntries(early);
  }
}

function same(value: unknown): unknown {
  return value;
}
