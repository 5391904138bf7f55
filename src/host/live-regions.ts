import { Timer, type Clock } from '../core/clock.js';
import type { Announcement } from '../view/accessibility/semantics.js';

/** Milliseconds for which what was said stays, lest someone who reads the page come across it. */
const LIFETIME = 5000;

const MOST_KEPT = 5;

/** Two live regions, one that waits its turn and one that interrupts. They must be in the page before they speak. */
export class LiveRegions {
  readonly parent: HTMLElement;
  readonly #clock: Clock;
  readonly #regions: readonly HTMLElement[];
  readonly #timer = new Timer();

  constructor(parent: HTMLElement, clock: Clock) {
    this.parent = parent;
    this.#clock = clock;
    this.#regions = ['polite', 'assertive'].map((manner) => {
      const region = parent.ownerDocument.createElement('div');
      region.style.cssText = 'all:unset;display:block;position:absolute';
      region.setAttribute('aria-live', manner);
      return region;
    });
    parent.append(...this.#regions);
  }

  /** Each gets an element of its own, so that the same words are spoken again. */
  say({ text, isUrgent }: Announcement): void {
    const region = this.#regions[Number(isUrgent)];
    const line = region.ownerDocument.createElement('div');
    line.style.cssText = 'all:unset;display:block';
    line.textContent = text;
    region.append(line);
    if (region.childElementCount > MOST_KEPT) region.firstElementChild?.remove();
    this.#timer.start(this.#clock, LIFETIME, () => {
      for (const each of this.#regions) each.replaceChildren();
    });
  }

  destroy(): void {
    this.#timer.stop();
    for (const region of this.#regions) region.remove();
  }
}
