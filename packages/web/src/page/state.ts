// What the steps of the page share. The input and the results themselves stay in the worker.

import type { Draft } from "@schoolmatch/engine/private/editing";
import { languageEvents } from "./language.js";
import { FRESH_SETTINGS, type Settings } from "./method/settings.js";
import { PageElement } from "./page-element.js";
import { FRESH_STUDIES, type Studies } from "./studies/types.js";
import type { Facts, GivenFiles, RunView } from "./types.js";
import { type View, viewInAddress } from "./view.js";

export interface State {
  readonly view: View;
  readonly draft?: Draft;
  readonly settings: Settings;
  /** Of the input, while it can be used. */
  readonly facts?: Facts;
  /** The latest draw or update. */
  readonly run?: RunView;
  /** A result from elsewhere to update, and one to check. */
  readonly published: GivenFiles;
  readonly toCheck: GivenFiles;
  readonly studies: Studies;
  readonly projectsOpened: number;
  /** Counts the changes to what a project file holds. */
  readonly revision: number;
  readonly savedRevision: number;
}

export let state: State = {
  view: viewInAddress(),
  settings: FRESH_SETTINGS,
  published: {},
  toCheck: {},
  studies: FRESH_STUDIES,
  projectsOpened: 0,
  revision: 0,
  savedRevision: 0,
};

/** Emits `change`. */
export const stateEvents: EventTarget = new EventTarget();

export function change(changes: Partial<Omit<State, "revision">>): void {
  const next = { ...state, ...changes };
  const isEdit =
    next.draft !== state.draft ||
    next.settings !== state.settings ||
    next.studies !== state.studies ||
    next.run?.id !== state.run?.id;
  state = { ...next, revision: state.revision + Number(isEdit) };
  stateEvents.dispatchEvent(new Event("change"));
}

// Unlike `hashchange`, it also comes when "Back" leads to an address with another language.
addEventListener("popstate", () => change({ view: viewInAddress() }));

export function changeSettings(changes: Partial<Settings>): void {
  change({ settings: { ...state.settings, ...changes } });
}

export function hasWork(): boolean {
  const { draft, run, studies } = state;
  const { files, results, whatIfs } = studies;
  return [draft, run, files.demand, ...Object.values(results), ...whatIfs].some(Boolean);
}

export function isUnsaved(): boolean {
  return state.revision > state.savedRevision && hasWork();
}

/** An element that shows the state. */
export class StateElement extends PageElement {
  protected override readonly follows: readonly EventTarget[] = [languageEvents, stateEvents];
}
