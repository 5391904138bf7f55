import { aBoolean, aLength, arrayOf, aString, oneOf, orNull, shapeOf } from '../../core/checks.js';
import type { View } from '../../view/tree/view.js';
import { SavedState } from '../shared/saved-state.js';
import { canCollapse, SplitPane } from './split-pane.js';

/** What the user has made of one pane. A size of null leaves it to the pane's rules. */
export interface SplitPaneState {
  readonly size: number | null;
  readonly isCollapsed: boolean;
}

export interface SplitViewState {
  readonly version: 1;
  readonly panes: readonly (SplitPaneState & { readonly id: string | null })[];
}

const aPane = shapeOf<SplitViewState['panes'][number]>(
  { id: orNull(aString), size: orNull(aLength), isCollapsed: aBoolean },
  ['id', 'size', 'isCollapsed'],
);
const aState = shapeOf<SplitViewState>({ version: oneOf(1), panes: arrayOf(aPane) }, [
  'version',
  'panes',
]);

/** The sizes that panes have been given by moving dividers, and the saved form of those. */
export class SplitMemory {
  readonly #split: View;
  readonly #saved: SavedState<SplitViewState>;
  readonly #didSave: () => void;
  readonly #sizes = new WeakMap<View, number | null>();
  /** What a reset goes back to. */
  readonly #firstChoices = new WeakMap<View, SplitPaneState>();
  #isRestoreDue = false;
  #isChoosing = false;

  constructor(split: View, didSave: () => void) {
    this.#split = split;
    this.#saved = new SavedState(split, 1, aState);
    this.#didSave = didSave;
  }

  get state(): SplitViewState | null {
    return this.#saved.value;
  }

  /** It waits for `restore`, since the panes may be yet to come. */
  set state(state: SplitViewState | null) {
    if (this.#saved.take(state)) this.#isRestoreDue = true;
  }

  choiceOf(pane: View): SplitPaneState {
    const isCollapsed = pane instanceof SplitPane && pane.isCollapsed;
    return { size: this.#sizes.get(pane) ?? null, isCollapsed };
  }

  /** Saves nothing, so that a drag is stored once, at its end. */
  choose(panes: readonly View[], choices: readonly SplitPaneState[]): void {
    this.#isChoosing = true;
    try {
      panes.forEach((pane, at) => {
        this.#sizes.set(pane, choices[at].size);
        if (pane instanceof SplitPane) pane.isCollapsed = choices[at].isCollapsed;
      });
    } finally {
      this.#isChoosing = false;
    }
  }

  /** Notes how new panes start out, then takes up a state that has been set. */
  restore(): void {
    const panes = this.#split.subviews;
    for (const pane of panes)
      if (!this.#firstChoices.has(pane)) this.#firstChoices.set(pane, this.choiceOf(pane));
    if (!this.#isRestoreDue) return;
    this.#isRestoreDue = false;
    const stored = this.#storedChoices(panes);
    this.choose(
      panes,
      panes.map((pane) => stored?.get(pane) ?? (this.#firstChoices.get(pane) as SplitPaneState)),
    );
  }

  save(): void {
    if (this.#isRestoreDue || this.#isChoosing) return;
    const panes = this.#split.subviews.map((pane) => ({ id: pane.id, ...this.choiceOf(pane) }));
    if (this.#saved.take({ version: 1, panes })) this.#didSave();
  }

  /** Panes are known by id or, if they have none and their number is the same, by place. */
  #storedChoices(panes: readonly View[]): Map<View, SplitPaneState> | null {
    const choices = new Map<View, SplitPaneState>();
    for (const [at, { id, size, isCollapsed }] of this.state?.panes.entries() ?? []) {
      const isInPlace = panes.length === this.state?.panes.length && panes[at].id === id;
      const pane = isInPlace ? panes[at] : panes.find((each) => id !== null && each.id === id);
      if (!pane) return this.#saved.refuse('names a pane that it does not have');
      const own = canCollapse(pane) ? isCollapsed : this.choiceOf(pane).isCollapsed;
      choices.set(pane, { size, isCollapsed: own });
    }
    return choices;
  }
}
