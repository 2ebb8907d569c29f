import { html, type LitElement, type TemplateResult } from "lit";
import type { ChancesElement, ChildList } from "../api.js";
import { isReturning, Keeper, listInLink } from "./keeping.js";
import type { Remark, Texts } from "./texts.js";
import type { Town } from "./town.js";

type Host = LitElement & Pick<ChancesElement, "keep" | "level" | "list" | "priorityAt">;

/** Brings a parent's list back from a link or from the browser, and lets them share and erase it. */
export class OwnList {
  private readonly keeper = new Keeper();
  private town?: Town;
  /** False where the site has set the list, and so looks after it. */
  private mayStore = false;
  /** The last list that came from here, as JSON. */
  private shown?: string;
  private linkSeen?: string;
  private notices: Remark[] = [];
  private erased?: ChildList;
  private isSharing = false;
  private isCopied = false;

  constructor(
    private readonly host: Host,
    private readonly tellHost: (child: ChildList) => void,
  ) {}

  enter(): void {
    this.keeper.enter(this.host.id);
    addEventListener("hashchange", this.followLink);
  }

  leave(): void {
    this.keeper.leave();
    removeEventListener("hashchange", this.followLink);
  }

  /** Only the first town brings a list back. A link goes before the site's list, and that before the kept one. */
  arriveIn(town: Town): void {
    const { host, keeper } = this;
    const isFirst = !this.town;
    this.town = town;
    if (!isFirst) return;
    this.mayStore = host.keep === "always" || host.list.length === 0;
    keeper.useFor(host.level);
    if (host.keep === "never") return;
    const kept = this.mayStore ? keeper.stored() : undefined;
    if (kept) this.bringBack(kept);
    // The parent has changed the link's list, and now reloads.
    if (kept && isReturning()) this.linkSeen = kept.link;
    this.followLink();
  }

  /** The host's list has changed. If that was not the parent's doing, the site has taken it over. */
  noteList(): void {
    const { keep, list } = this.host;
    if (keep !== "always" && list.length > 0 && JSON.stringify(list) !== this.shown)
      this.mayStore = false;
  }

  /** By the parent. */
  change(child: ChildList): void {
    Object.assign(this, { notices: [], erased: undefined, isSharing: false });
    if (this.host.keep !== "never" && this.mayStore && !this.keeper.store(child))
      this.notices = [(texts) => texts.notKept];
    this.show(child);
  }

  renderNotices(texts: Texts): TemplateResult {
    const text = this.notices.map((notice) => notice(texts)).join(" ");
    return html`<div aria-live="polite">${text && html`<p class="note" part="notice">${text}</p>`}</div>`;
  }

  renderButtons(child: ChildList, texts: Texts): TemplateResult | undefined {
    const isEmpty = child.list.length === 0;
    const erased = isEmpty ? this.erased : undefined;
    if (isEmpty && !erased) return undefined;
    const link = this.host.keep === "never" || isEmpty ? undefined : this.keeper.linkTo(child);
    return html`<div class="row actions">${link && html`<button part="button" @click=${() => this.share(link)}>${texts.share}</button>`}<button part="button" @click=${() => (erased ? this.change(erased) : this.erase(child))}>${erased ? texts.undo : texts.erase}</button></div>
${link && this.isSharing ? html`<div class="row"><label>${this.isCopied ? texts.copied : texts.copy} ${texts.link}<input id="link" part="input" readonly .value=${link}></label></div>` : ""}`;
  }

  private readonly followLink = (): void => {
    const link = this.keeper.link();
    if (!this.town || this.host.keep === "never" || link === this.linkSeen) return;
    this.linkSeen = link;
    if (link === undefined) return;
    const child = listInLink(link);
    this.notices = [(texts) => (child ? texts.fromLink : texts.badLink)];
    if (child && this.mayStore && this.keeper.stored()?.list.length)
      this.notices.push((texts) => texts.replaces);
    if (child) this.bringBack(child);
    this.host.requestUpdate();
    this.host.updateComplete.then(() => this.host.scrollIntoView());
  };

  /** Last year's list may have schools that are gone. They are only counted, since anyone can write a link. */
  private bringBack(child: ChildList): void {
    const known = (this.town as Town).known(child);
    const leftOut = new Set(child.list).size - known.list.length;
    if (leftOut > 0) this.notices.push((texts) => texts.leftOut(leftOut));
    this.show(known);
  }

  private erase(child: ChildList): void {
    this.keeper.store();
    this.notices = [(texts) => texts.erased];
    Object.assign(this, { erased: child, isSharing: false });
    this.show({ level: child.level, list: [] });
  }

  private show(child: ChildList): void {
    this.shown = JSON.stringify(child.list);
    this.tellHost(child);
  }

  private async share(link: string): Promise<void> {
    try {
      await navigator.clipboard.writeText(link);
      this.isCopied = true;
    } catch {
      this.isCopied = false;
    }
    this.isSharing = true;
    this.host.requestUpdate();
    await this.host.updateComplete;
    const field = this.host.renderRoot.querySelector<HTMLInputElement>("#link");
    field?.focus();
    field?.select();
  }
}
