import type { Demand } from "@schoolmatch/engine";
import type { CsvFile, Openings } from "@schoolmatch/engine/light";
import { html, type PropertyValues, type TemplateResult, unsafeCSS } from "lit";
import type { ChancesElement, ChildList, ListChances } from "../api.js";
import { fetchAs } from "../fetch-data.js";
import {
  acceptGiven,
  GIVEN_DATA,
  type Given,
  givenNumber,
  givenText,
  isOff,
  plainData,
} from "../given.js";
import type { DrawJob, News } from "../messages.js";
import shared from "../styles.css?inline";
import { WidgetElement } from "../widget-element.js";
import { type Figures, figuresOf, isSharp } from "./figures.js";
import { ListForm } from "./list-form.js";
import { OwnList } from "./own-list.js";
import own from "./styles.css?inline";
import { CATALOGUES, type Texts } from "./texts.js";
import { Town } from "./town.js";

const RUNS = 1000;
/** Unless the site sets another number, the draws go on to this, for lists with a school of very few seats. */
const RUNS_IN_RESERVE = 3000;
/** Fixed, so that the same list shows the same figures on every visit. */
const SEED = "chances";

/** An array, its JSON, or its items with commas between them, as an array becomes in an attribute. */
const GIVEN_LIST: Given = {
  ...GIVEN_DATA,
  read(value) {
    const list = GIVEN_DATA.read(value) ?? [];
    return Array.isArray(list) ? list.map(String) : String(list).split(/\s*,\s*/);
  },
};
const GIVEN_KEEP: Given = {
  read: (value) =>
    value === "always" ? value : value === "never" || isOff(value) ? "never" : "auto",
};

export class ChancesWidget extends WidgetElement<Texts> implements ChancesElement {
  static override readonly styles = unsafeCSS(shared + own);
  static override readonly properties = {
    ...acceptGiven(ChancesWidget.prototype, {
      demand: GIVEN_DATA,
      src: givenText(),
      levelsSrc: givenText(),
      level: givenText(),
      list: GIVEN_LIST,
      priorityAt: givenText(),
      keep: GIVEN_KEEP,
      extraSeats: givenNumber(),
      runs: givenNumber(RUNS),
      seed: givenText(SEED),
    }),
    town: { state: true },
    draws: { state: true },
  };

  demand?: Demand;
  src?: string;
  levelsSrc?: string;
  level?: string;
  list: readonly string[] = [];
  priorityAt?: string;
  keep: ChancesElement["keep"] = "auto";
  extraSeats?: number;
  runs = RUNS;
  seed = SEED;

  protected readonly catalogues = CATALOGUES;
  private town?: Town;
  /** The draws on show. Those of other settings stay until the first new ones are in. */
  private draws: readonly Openings[] = [];
  /** The draws so far of the job under way, if there is one. */
  private coming?: Openings[];
  private figures?: Figures;
  private isTold = false;
  private listFaults = "";
  private readonly ownList = new OwnList(this, (child) => this.show(child));
  private readonly form = new ListForm(this, (change) => {
    this.ownList.change({ ...this.child, ...change });
  });

  override connectedCallback(): void {
    super.connectedCallback();
    // Being moved in the page has ended the worker, and with it any work under way.
    if (this.coming) this.draw();
    this.ownList.enter();
  }

  override disconnectedCallback(): void {
    super.disconnectedCallback();
    this.ownList.leave();
  }

  protected override willUpdate(changed: PropertyValues): void {
    const any = (...names: string[]): boolean => names.some((name) => changed.has(name));
    if (any("demand", "src", "levelsSrc")) Object.assign(this, { town: undefined, draws: [] });
    // The first update has these too, from their defaults.
    if (any("demand", "src", "levelsSrc", "extraSeats", "runs", "seed")) this.draw();
    if (!any("town", "draws", "level", "list", "priorityAt")) return;
    this.figures = this.town && figuresOf(this.town, this.draws, this.runs, this.child);
    if (any("level", "list", "priorityAt")) this.isTold = false;
    if (any("list")) this.ownList.noteList();
    // A listener may set a property, which must wait until this update is over.
    this.updateComplete.then(() => {
      this.tellFaults();
      this.tellChances();
    });
  }

  protected receive({ demand, draws, isLast }: News): void {
    if (demand && !this.town) {
      this.town = new Town(demand);
      this.ownList.arriveIn(this.town);
    }
    if (!draws || !this.coming) return;
    this.coming.push(...draws);
    this.draws = [...this.coming];
    if (!isLast) return;
    this.coming = undefined;
    this.engine.close();
  }

  protected fail(message: string): void {
    Object.assign(this, { town: undefined, draws: [], coming: undefined });
    this.engine.close();
    this.report("failed", message);
  }

  protected override render(): TemplateResult {
    const { texts, figures, ownList } = this;
    if (!figures)
      return this.frame(
        this.failure ? "" : html`<p class="empty" part="status" role="status">${texts.loading}</p>`,
      );
    return this.frame(
      html`${ownList.renderNotices(texts)}${this.form.render(figures, !this.isFinal, texts)}${ownList.renderButtons(this.child, texts)}
<p class="fine" part="note">${texts.estimate} ${this.demand || this.src ? "" : texts.invented}</p>
<details class="fine"><summary>${texts.how}</summary><p>${texts.draws(figures.draws)}</p><p>${texts.lowerDown}</p><p>${texts.whichSchools}</p></details>`,
    );
  }

  /** Without any mistakes of the site. */
  private get child(): ChildList {
    return (this.town as Town).known(this);
  }

  /** Whether no later draw will change the figures on show. */
  private get isFinal(): boolean {
    const { coming, figures, runs } = this;
    if (!coming || !figures) return !coming;
    return coming.length >= runs && figures.draws === runs && isSharp(figures);
  }

  private show({ level, list, priorityAt }: ChildList): void {
    Object.assign(this, { level, list, priorityAt }).requestUpdate();
    this.emit("change", { level, list, priorityAt });
  }

  private async draw(): Promise<void> {
    const { demand, src, levelsSrc, seed, extraSeats, town } = this;
    const runs = this.runs === RUNS ? RUNS_IN_RESERVE : this.runs;
    const coming: Openings[] = [];
    Object.assign(this, { coming, isTold: false });
    this.engine.send();
    if (!town) this.failure = undefined;
    try {
      await this.updateComplete;
      const known = town?.demand ?? plainData(demand);
      const source = known || !src ? { demand: known } : await fetchDemand(src, levelsSrc);
      if (this.coming === coming && this.isConnected)
        this.engine.send({ task: "draw", ...source, options: { runs, seed, extraSeats } });
    } catch (error) {
      if (this.coming === coming) this.fail((error as Error).message);
    }
  }

  /** What a parent fills in or brings back has no faults, so any that there are come from the site. */
  private tellFaults(): void {
    const faults = this.town?.faultsIn(this) ?? "";
    if (faults === this.listFaults) return;
    this.listFaults = faults;
    if (faults) this.report("badList", faults);
    else if (this.failure === "badList") this.failure = undefined;
  }

  private tellChances(): void {
    const { figures } = this;
    if (!figures?.odds || !this.isFinal || this.isTold) return;
    this.isTold = true;
    const { town, counted, odds } = figures;
    const schools = odds.schools.map((chance, rank) => ({
      school: town.idOf(counted[rank]),
      chance,
    }));
    this.emit("chances", { schools, none: odds.none } satisfies ListChances);
  }
}

async function fetchDemand(
  src: string,
  levelsSrc?: string,
): Promise<Pick<DrawJob, "demand" | "tables">> {
  if (!levelsSrc) return { demand: await fetchAs(src, JSON.parse) };
  const fetchTable = (name: string): Promise<CsvFile> => fetchAs(name, (text) => ({ name, text }));
  // One after the other, so that two faulty files always give the same error.
  return { tables: [await fetchTable(src), await fetchTable(levelsSrc)] };
}
