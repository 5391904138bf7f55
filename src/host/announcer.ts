import type { Clock } from '../core/clock.js';
import type { Announcement, SemanticNode } from '../view/accessibility/semantics.js';
import { LiveRegions } from './live-regions.js';
import { SilentChanges } from './silent-changes.js';

/** Of more than this between two updates of the mirror, the earliest are dropped. */
const MOST_WAITING = 5;

/** Speaks for the mirror. It waits for an update, since a move of the focus would cut it short. */
export class Announcer {
  readonly #clock: Clock;
  readonly #changes = new SilentChanges();
  readonly #regions: LiveRegions;
  /** Some screen readers hear nothing from outside a modal dialog. */
  #modalRegions: LiveRegions | null = null;
  #waiting: Announcement[] = [];

  constructor(container: HTMLElement, clock: Clock) {
    this.#clock = clock;
    this.#regions = new LiveRegions(container, clock);
  }

  add(announcement: Announcement): void {
    const others = this.#waiting.filter(({ text }) => text !== announcement.text);
    this.#waiting = [...others, announcement].slice(-MOST_WAITING);
  }

  mirrorDidUpdate(nodes: readonly SemanticNode[], modal: HTMLElement | undefined): void {
    if (modal !== this.#modalRegions?.parent) {
      this.#modalRegions?.destroy();
      this.#modalRegions = modal ? new LiveRegions(modal, this.#clock) : null;
    }
    for (const change of this.#changes.in(nodes)) this.add(change);
    for (const each of this.#waiting.splice(0)) (this.#modalRegions ?? this.#regions).say(each);
  }

  destroy(): void {
    this.#regions.destroy();
    this.#modalRegions?.destroy();
  }
}
