import { fold } from '../../core/strings.js';

/** Milliseconds after which typing starts a new prefix. */
const PAUSE = 1000;

/** Finds an entry in a list by the first letters that the user types. */
export class TypeSelect {
  #typed = '';
  #lastTime = -Infinity;

  /** Whether a prefix is under way, so that a space belongs to it. */
  isTyping(time: number): boolean {
    return time - this.#lastTime < PAUSE;
  }

  reset(): void {
    this.#lastTime = -Infinity;
  }

  /**
   * Returns the index to move to, or -1. The same letter again steps through the titles that begin
   * with it. A null title is skipped.
   */
  type(
    character: string,
    time: number,
    titles: Pick<readonly (string | null)[], 'length' | 'at'>,
    current: number,
  ): number {
    const letter = fold(character);
    this.#typed = (this.isTyping(time) ? this.#typed : '') + letter;
    this.#lastTime = time;
    const isStepping = this.#typed.replaceAll(letter, '') === '';
    const prefix = isStepping ? letter : this.#typed;
    const first = isStepping ? current + 1 : Math.max(0, current);
    for (let step = 0; step < titles.length; step++) {
      const index = (first + step) % titles.length;
      const title = titles.at(index) ?? null;
      if (title !== null && fold(title).startsWith(prefix)) return index;
    }
    return -1;
  }
}
