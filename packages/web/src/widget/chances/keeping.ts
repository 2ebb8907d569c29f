// A parent's list stays in their browser, or travels in a link's fragment, which no server is sent. The page's own
// address and history are only read.
import type { ChildList } from "../api.js";

const VERSION = 1;

/** The elements without an id are told apart by the order in which they came into the page. */
const unnamed: (Keeper | undefined)[] = [];

interface Kept extends ChildList {
  /** The link in the address when it was last changed. */
  readonly link?: string;
}

/** Keeps the list of one element. */
export class Keeper {
  /** The parameter in a fragment. */
  private name = "";
  private key = "";

  enter(id: string): void {
    const place = [...unnamed, undefined].indexOf(undefined);
    if (!id) unnamed[place] = this;
    this.name = id
      ? `schoolmatch.${encodeURIComponent(id)}`
      : `schoolmatch${place ? place + 1 : ""}`;
  }

  leave(): void {
    if (unnamed.includes(this)) unnamed[unnamed.indexOf(this)] = undefined;
  }

  /** Each page has its own list, and so has each level that the page itself sets. */
  useFor(siteLevel: string = ""): void {
    this.key = `${this.name} ${location.pathname} ${siteLevel}`;
  }

  stored(): Kept | undefined {
    try {
      const { version, level, priorityAt, list, link } = JSON.parse(localStorage[this.key]);
      const texts = [level ?? "", priorityAt ?? "", ...list];
      if (
        version === VERSION &&
        Array.isArray(list) &&
        texts.every((text) => typeof text === "string")
      )
        return { level, priorityAt, list, link };
    } catch {
      // Nothing was kept, or storage is blocked.
    }
    return undefined;
  }

  /** Without a list, it erases. False where storage is blocked. */
  store(child?: ChildList): boolean {
    try {
      const kept = { version: VERSION, ...child, link: this.link() };
      if (child) localStorage.setItem(this.key, JSON.stringify(kept));
      else localStorage.removeItem(this.key);
      return true;
    } catch {
      return false;
    }
  }

  /** This element's part of the page's fragment. */
  link(): string | undefined {
    const start = `${this.name}=`;
    const parameters = location.hash.split(/[#?&]/);
    return parameters.find((parameter) => parameter.startsWith(start))?.slice(start.length);
  }

  /** A fragment that is a route of the site stays, with the list as a query of it. */
  linkTo({ level = "", priorityAt = "", list }: ChildList): string {
    const address = new URL(location.href);
    const others = address.hash.replace(/[?&]schoolmatch[^=&]*=[^&]*/g, "");
    const route = /^#[/!]/.test(others) ? others + (others.includes("?") ? "&" : "?") : "";
    const fields = [VERSION, level, priorityAt, ...list].map(encodeURIComponent);
    address.hash = `${route}${this.name}=${fields.join()}`;
    return address.href;
  }
}

/** Undefined for a link that is damaged, or of a later version. */
export function listInLink(link: string): ChildList | undefined {
  try {
    const [version, level, priorityAt, ...list] = link.split(",").map(decodeURIComponent);
    return Number(version) === VERSION && list.length > 0 ? { level, priorityAt, list } : undefined;
  } catch {
    return undefined;
  }
}

/** After a reload a link is still in the address, but it was not opened anew. */
export function isReturning(): boolean {
  const [visit] = performance.getEntriesByType("navigation") as PerformanceNavigationTiming[];
  return visit?.type !== "navigate";
}
