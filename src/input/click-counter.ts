import { distance } from '../core/geometry.js';
import type { PointerType, RawPointer } from './events.js';

/** Milliseconds within which a press continues the click before it. */
export const DOUBLE_CLICK_INTERVAL = 500;

/** CSS pixels that a pointer may stray and still be clicking in the same place. */
export function slopOf(pointerType: PointerType): number {
  return pointerType === 'touch' ? 12 : 5;
}

/** Counts the presses that follow each other quickly, in one place, with one button. */
export class ClickCounter {
  #last: RawPointer | null = null;
  #count = 0;

  count(press: RawPointer): number {
    const last = this.#last;
    const continues =
      last?.button === press.button &&
      last.pointerType === press.pointerType &&
      press.timestamp - last.timestamp <= DOUBLE_CLICK_INTERVAL &&
      distance(press.location, last.location) <= slopOf(press.pointerType);
    this.#last = press;
    return (this.#count = continues ? this.#count + 1 : 1);
  }
}
