import { clamp, fromLeading, snap, type Point, type Rect } from '../../core/geometry.js';
import type { View } from '../../view/tree/view.js';
import type { DividerHandle, DividerMove } from './split-divider.js';
import type { SplitPaneState, SplitMemory } from './split-memory.js';
import { canCollapse, rulesOf, type SplitPane } from './split-pane.js';
import { fitPanes, moveDivider, rangeOfDivider, sum, type PaneRules } from './split-sizes.js';
import { SplitSlide } from './split-slide.js';
import type { SplitView } from './split-view.js';

export interface PanePlace {
  readonly size: number;
  readonly frame: Rect;
  /** The one that follows the pane. */
  readonly divider?: { readonly frame: Rect; readonly handle: DividerHandle };
}

/** The panes that take part, with their rules and the sizes that those come to. */
interface Solution {
  readonly panes: readonly View[];
  readonly rules: readonly PaneRules[];
  readonly sizes: readonly number[];
}

const THICKNESS = 1;

const positionAfter = (sizes: readonly number[], at: number): number =>
  sum(sizes.slice(0, at + 1)) + at * THICKNESS;

/** Works out where a split view's panes go, and changes that as dividers are moved. */
export class SplitLayout {
  readonly #memory: SplitMemory;
  readonly #slide: SplitSlide;
  readonly #view: SplitView;
  /** Positions that were set before there was a layout to set them in. */
  readonly #pending = new Map<number, number>();
  #hasBegun = false;

  constructor(view: SplitView, memory: SplitMemory) {
    this.#view = view;
    this.#memory = memory;
    this.#slide = new SplitSlide(view);
  }

  /** Hidden panes have no place. */
  run(): Map<View, PanePlace> {
    if (this.#length > 0 && this.#view.subviews.length > 0) this.#catchUp();
    const { panes, sizes } = this.#solve();
    const shown = this.#slide.blend(panes, sizes);
    const ratio = this.#view.window?.app.pixelRatio ?? 1;
    const places = new Map<View, PanePlace>();
    let next = 0;
    for (const [at, pane] of panes.entries()) {
      const [start, isLast] = [next, at + 1 === panes.length];
      const end = Math.max(start, snap(positionAfter(shown, at), ratio));
      next = snap(end + THICKNESS, ratio);
      // A pane at either end slides out past the edge.
      const beyond = Math.max(
        0,
        snap(this.#slide.openSizeOf(pane, sizes[at]), ratio) - end + start,
      );
      places.set(pane, {
        size: end - start,
        frame: this.#stretch(at === 0 ? start - beyond : start, isLast ? end + beyond : end),
        divider: isLast
          ? undefined
          : { frame: this.#stretch(end, next), handle: this.#handleBetween(pane, panes[at + 1]) },
      });
    }
    return places;
  }

  positionOf(index: number): number {
    const { panes, sizes } = this.#solve();
    const { subviews } = this.#view;
    const at = panes.findLastIndex((pane) => subviews.indexOf(pane) <= index);
    return this.#pending.get(index) ?? Math.max(0, positionAfter(sizes, at));
  }

  setPosition(index: number, position: number): void {
    const view = this.#view;
    if (this.#hasBegun) view.layoutIfNeeded();
    if (this.#hasBegun && this.#length > 0) {
      this.#moveTo(index, position);
      this.#memory.save();
    } else {
      this.#pending.delete(index);
      this.#pending.set(index, position);
    }
  }

  toggle(pane: SplitPane): void {
    this.#slide.toggle(pane);
  }

  get #isSideBySide(): boolean {
    return this.#view.orientation === 'horizontal';
  }

  get #length(): number {
    const { width, height } = this.#view.contentRect;
    return this.#isSideBySide ? width : height;
  }

  #catchUp(): void {
    for (const [index, position] of this.#pending) this.#moveTo(index, position);
    this.#pending.clear();
    this.#hasBegun = true;
    this.#memory.restore();
  }

  #solve(): Solution {
    const panes = this.#view.subviews.filter(
      (pane) => !pane.isHidden || this.#memory.choiceOf(pane).isCollapsed,
    );
    const room = Math.max(0, this.#length - (panes.length - 1) * THICKNESS);
    const rules = panes.map((pane) => {
      const own = rulesOf(pane, this.#isSideBySide, room);
      return { ...own, size: this.#memory.choiceOf(pane).size ?? own.size };
    });
    return { panes, rules, sizes: fitPanes(rules, room) };
  }

  #stretch(start: number, end: number): Rect {
    const { contentRect: room, direction, isFlipped } = this.#view;
    if (this.#isSideBySide)
      return fromLeading({ ...room, x: start, width: end - start }, room, direction);
    return { ...room, y: room.y + (isFlipped ? start : room.height - end), height: end - start };
  }

  #along(location: Point): number {
    const { contentRect: room, direction, isFlipped } = this.#view;
    const { x, y } = this.#view.convertPointFrom(location, null);
    if (this.#isSideBySide) return direction === 'rtl' ? room.x + room.width - x : x - room.x;
    return isFlipped ? y - room.y : room.y + room.height - y;
  }

  #moveTo(index: number, position: number): void {
    const { panes, sizes } = this.#solve();
    const at = panes.indexOf(this.#view.subviews[index]);
    if (at < 0 || at + 1 === panes.length) return;
    this.#beginMove(panes[at]).moveBy(position - positionAfter(sizes, at));
  }

  /** Every step starts from how things were at first, so dragging back undoes pushes and collapses. */
  #beginMove(pane: View): DividerMove {
    const memory = this.#memory;
    this.#slide.finish();
    const { panes, rules, sizes } = this.#solve();
    const before = panes.map((each) => memory.choiceOf(each));
    let hasMoved = false;
    const apply = (choices: readonly SplitPaneState[]): void => {
      hasMoved = true;
      memory.choose(panes, choices);
      this.#view.invalidateLayout();
    };
    return {
      moveBy: (distance) =>
        apply(
          moveDivider(rules, sizes, panes.indexOf(pane), distance).map((moved, at) =>
            moved.isCollapsed ? { ...moved, size: before[at].size } : moved,
          ),
        ),
      end: () => void (hasMoved && memory.save()),
      cancel: () => apply(before),
    };
  }

  #handleBetween(pane: View, next: View): DividerHandle {
    const rangeNow = (): DividerHandle['range'] => {
      const { panes, rules, sizes } = this.#solve();
      const at = panes.indexOf(pane);
      const { min, max } = rangeOfDivider(rules, sum(sizes), at);
      const [now, lines] = [positionAfter(sizes, at), at * THICKNESS];
      return { min: Math.min(now, min + lines), max: Math.max(now, max + lines), now };
    };
    const neighbours = [pane, next];
    const toggled = (): SplitPane | undefined => {
      const able = neighbours.filter(canCollapse);
      return able.find((each) => each.isCollapsed) ?? able[0];
    };
    return {
      isSideBySide: this.#isSideBySide,
      get range() {
        return rangeNow();
      },
      get paneName() {
        return (neighbours.find(canCollapse) ?? pane).accessibilityLabel;
      },
      positionOf: (location) => this.#along(location),
      beginMove: () => this.#beginMove(pane),
      nudge: (distance) => {
        const growing = neighbours[distance > 0 ? 0 : 1];
        if (canCollapse(growing) && growing.isCollapsed) return this.toggle(growing);
        const { min, max, now } = rangeNow();
        const move = this.#beginMove(pane);
        move.moveBy(clamp(now + distance, min, max) - now);
        move.end();
      },
      toggle: () => {
        const neighbour = toggled();
        if (neighbour) this.toggle(neighbour);
        return neighbour !== undefined;
      },
    };
  }
}
