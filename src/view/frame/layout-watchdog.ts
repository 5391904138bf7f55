import { PralineError } from '../../core/errors.js';
import { MAX_LAYOUT_ROUNDS } from '../../core/limits.js';
import type { ViewNode } from '../tree/view-node.js';

/** A loop may go through several views in turn, so this many of its last rounds are watched. */
const WATCHED_ROUNDS = 10;
const MOST_NAMES = 3;

/** Counts the rounds of a pass of layout, and finds the views whose callbacks keep it going. */
export class LayoutWatchdog {
  readonly #culprits = new Set<ViewNode>();
  #caller: ViewNode | null = null;
  #round = 0;

  /** Returns false if the pass has had all its rounds. */
  startRound(): boolean {
    return ++this.#round <= MAX_LAYOUT_ROUNDS;
  }

  /** Runs a view's callback, which takes the blame for what is invalidated meanwhile. */
  call<Result>(node: ViewNode, callback: () => Result): Result | undefined {
    const outer = this.#caller;
    this.#caller = node;
    try {
      return node.host?.guard(callback);
    } finally {
      this.#caller = outer;
    }
  }

  didInvalidate(): void {
    if (this.#caller && this.#round > MAX_LAYOUT_ROUNDS - WATCHED_ROUNDS)
      this.#culprits.add(this.#caller);
  }

  loopError(): PralineError {
    const names = [...new Set([...this.#culprits].map(({ view }) => String(view)))];
    const more = names.length > MOST_NAMES ? ` and ${names.length - MOST_NAMES} more` : '';
    return new PralineError(
      'layout-loop',
      `The layout of ${names.slice(0, MOST_NAMES).join(', ') || 'a view'}${more} keeps ` +
        'invalidating itself, so it was stopped. Check that its layoutSubviews, measure and ' +
        'frameChange listeners come to rest.',
    );
  }

  reset(): void {
    this.#culprits.clear();
    this.#round = 0;
  }
}
