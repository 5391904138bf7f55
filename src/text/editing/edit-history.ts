import type { Passage } from '../rich/paragraph.js';
import type { TextSelection } from './selection.js';

/** Edits of one kind in a row are undone together, except for `'other'`. */
export type EditKind = 'typing' | 'deleting' | 'other';

/** The replacement of whole paragraphs, the first of which begins at `start`. */
export interface Splice {
  readonly start: number;
  readonly before: Passage;
  readonly after: Passage;
}

export interface EditStep {
  readonly splices: Splice[];
  readonly selectionBefore: TextSelection;
  selectionAfter: TextSelection;
}

const MOST_STEPS = 1000;

/** What can be undone and redone. */
export class EditHistory {
  readonly #done: EditStep[] = [];
  readonly #undone: EditStep[] = [];
  #openKind: EditKind = 'other';

  get canUndo(): boolean {
    return this.#done.length > 0;
  }

  get canRedo(): boolean {
    return this.#undone.length > 0;
  }

  record(splice: Splice, kind: EditKind, before: TextSelection, after: TextSelection): void {
    if (kind === 'other' || kind !== this.#openKind)
      this.#done.push({ splices: [], selectionBefore: before, selectionAfter: after });
    if (this.#done.length > MOST_STEPS) this.#done.shift();
    this.#openKind = kind;
    this.#undone.length = 0;

    const step = this.#done[this.#done.length - 1];
    const last = step.splices.at(-1);
    step.selectionAfter = after;
    // Typing must not keep a copy of its paragraph for every key.
    if (last?.start === splice.start && last.after.length === splice.before.length)
      step.splices[step.splices.length - 1] = { ...splice, before: last.before };
    else step.splices.push(splice);
  }

  /** Has the next edit start a step of its own. */
  closeStep(): void {
    this.#openKind = 'other';
  }

  /** Moves a step to the other list, and returns it. */
  take(way: 'undo' | 'redo'): EditStep | undefined {
    const [from, to] = way === 'undo' ? [this.#done, this.#undone] : [this.#undone, this.#done];
    const step = from.pop();
    if (step) to.push(step);
    this.closeStep();
    return step;
  }

  clear(): void {
    this.#done.length = this.#undone.length = 0;
    this.closeStep();
  }
}
