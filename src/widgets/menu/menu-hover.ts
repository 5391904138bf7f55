import { Timer, type Clock } from '../../core/clock.js';
import type { Point, Rect } from '../../core/geometry.js';
import type { MenuStack } from './menu-stack.js';

/** Milliseconds that the pointer rests on a row before its submenu opens. */
const OPEN_DELAY = 150;

/** Milliseconds that a pointer on its way to a submenu may pause over another row. */
const GRACE = 300;

/** Whether a move, if it went on, would reach the near edge of a panel. */
function isHeadingFor(panel: Rect, from: Point, to: Point): boolean {
  const edge = from.x < panel.x ? panel.x : panel.x + panel.width;
  const steps = (edge - from.x) / (to.x - from.x);
  const arrival = from.y + (to.y - from.y) * steps;
  return steps > 0 && arrival >= panel.y - 8 && arrival <= panel.y + panel.height + 8;
}

/** Moves the highlight of open menus with the pointer, and forgives a diagonal move to a submenu. */
export class MenuHover {
  readonly #stack: MenuStack;
  readonly #clock: Clock;
  readonly #timer = new Timer();
  /** The last few places. Whole-pixel steps are too coarse to give a heading one by one. */
  #trail: Point[] = [];

  constructor(stack: MenuStack, clock: Clock) {
    this.#stack = stack;
    this.#clock = clock;
  }

  moveTo(location: Point): void {
    const [from = location] = this.#trail;
    this.#trail = [...this.#trail.slice(-2), location];
    const level = this.#stack.levelAt(location);
    const submenu = level < 0 ? undefined : this.#stack.panels.at(level + 1);
    if (submenu && isHeadingFor(submenu.frame, from, location)) {
      this.#timer.start(this.#clock, GRACE, () => this.#highlightAt(location));
    } else {
      this.#highlightAt(location);
    }
  }

  stop(): void {
    this.#timer.stop();
  }

  #highlightAt(location: Point): void {
    const stack = this.#stack;
    const level = stack.levelAt(location);
    this.#timer.stop();
    if (level < 0) return stack.highlight(stack.panels.length - 1, -1);
    stack.highlight(level, stack.panels[level].list.rowAt(location));
    if (stack.panels[level + 1]) stack.highlight(level + 1, -1);
    else this.#timer.start(this.#clock, OPEN_DELAY, () => stack.openSubmenu(level));
  }
}
