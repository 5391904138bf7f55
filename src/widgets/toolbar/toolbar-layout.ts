import { fromLeading, snap, type Rect } from '../../core/geometry.js';
import type { Theme } from '../../view/theme/theme.js';
import { View } from '../../view/tree/view.js';
import { sum } from '../containers/split-sizes.js';
import { OverflowButton } from './toolbar-button.js';
import { SPACE_IDS, type ToolbarItem } from './toolbar-item.js';
import { placePieces, type Piece, type Wall } from './toolbar-placement.js';
import { ToolbarSlot } from './toolbar-slot.js';
import type { Member, ToolbarViews } from './toolbar-views.js';
import type { TrackingSeparator } from './tracking-separator.js';

export const DEFAULT_GAP = 4;

const SPACE = { width: 0, minWidth: 0, grow: 0, priority: Infinity, isSpace: true };
/** A tracking separator with no divider to follow takes its turn in the row. */
const LOOSE_SEPARATOR = { ...SPACE, width: 9, minWidth: 9, isSpace: false };

/** Puts a toolbar's views in their places, and knows which have none. */
export class ToolbarLayout {
  readonly overflowButton: OverflowButton = new OverflowButton();
  /** An item that must have a place, because it is about to get the keyboard. */
  pinnedId: string | null = null;
  readonly #toolbar: View;
  readonly #views: ToolbarViews;
  readonly #overflow = new ToolbarSlot(this.overflowButton, this.overflowButton);
  /** Everything else is out of the flow, so this gives the toolbar its natural size. */
  readonly #strut = new View({ ignoresMouse: true });
  #ids: readonly string[] = [];
  #cover: View | null = null;
  #theme: Theme | null = null;
  #rects: readonly (Rect | null)[] = [];

  constructor(toolbar: View, views: ToolbarViews) {
    this.#toolbar = toolbar;
    this.#views = views;
  }

  get separators(): TrackingSeparator[] {
    return this.#members.flatMap(({ separator }) => separator ?? []);
  }

  get overflowedItems(): ToolbarItem[] {
    return this.#members.flatMap((member) =>
      member.slot?.isOverflowed && !member.slot.view.isHidden ? member.item : [],
    );
  }

  /** Where each member of the arrangement is, or null for one that has no place. */
  get rects(): readonly (Rect | null)[] {
    return this.#rects;
  }

  /** Lays a view over the whole toolbar. Null takes it away. */
  cover(view: View | null): void {
    this.#cover = view;
    this.show(this.#ids);
  }

  show(ids: readonly string[]): void {
    this.#ids = ids;
    const views = this.#members.map((member) => member.separator ?? member.slot.holder);
    const cover = this.#cover ? [this.#cover] : [];
    this.#toolbar.subviews = [this.#strut, ...views, this.overflowButton, ...cover];
    this.remeasure();
  }

  /** Items in the overflow menu do not notice that their size has changed. */
  remeasure(): void {
    for (const { slot } of this.#members) slot?.reset();
    this.#overflow.reset();
    this.#toolbar.invalidateLayout();
  }

  run(): void {
    const toolbar = this.#toolbar;
    if (toolbar.theme !== this.#theme) {
      this.#theme = toolbar.theme;
      return this.remeasure();
    }
    const { bounds, contentRect: room, direction, layout } = toolbar;
    const ratio = toolbar.window?.app.pixelRatio ?? 1;
    const gap = parseFloat(String(layout.columnGap ?? layout.gap ?? DEFAULT_GAP));
    const start = direction === 'rtl' ? bounds.width - room.x - room.width : room.x;
    const members = this.#ids.map((id) => this.#views.memberOf(id));
    const all = members.map((member, at) => this.#needOf(this.#ids[at], member));
    const needs = all.filter((_, at) => !members[at]?.slot?.view.isHidden);
    const button = { ...this.#overflow.measure(), priority: Infinity };
    const places = placePieces(needs, button, { start, end: start + room.width }, gap);
    const strip = (x: number, width: number): Rect =>
      fromLeading({ ...bounds, x, width }, bounds, direction);

    this.#overflow.place(places.get(button), button, ratio);
    this.#rects = all.map((need, at) => {
      const { slot, separator } = members[at] ?? {};
      const span = 'edge' in need ? { start: need.edge, end: need.edge + 1 } : places.get(need);
      if (slot && !slot.view.isHidden) slot.place(span, need as Piece, ratio);
      if (separator && span)
        separator.frame = strip(snap((span.start + span.end - 1) / 2, ratio), 1);
      return span ? strip(span.start, span.end - span.start) : null;
    });

    const widths = needs.map((need) => ('edge' in need ? 0 : need.width + gap));
    const heights = this.#members.map(({ slot }) => slot?.height ?? 0);
    const size = { width: Math.max(0, sum(widths) - gap), height: Math.max(0, ...heights) };
    const strut = this.#strut;
    if (size.width !== strut.layout.width || size.height !== strut.layout.height)
      strut.layout = { ...size, flexShrink: 1 };
  }

  get #members(): Member[] {
    return this.#ids.flatMap((id) => this.#views.memberOf(id) ?? []);
  }

  #needOf(id: string, member: Member | undefined): Piece | Wall {
    if (!member) return id === SPACE_IDS.fixed ? { ...SPACE, width: 12 } : { ...SPACE, grow: 1 };
    if (member.separator) {
      const edge = member.separator.track();
      return edge === null ? { ...LOOSE_SEPARATOR } : { edge };
    }
    const { slot, item } = member;
    const isInUse =
      id === this.pinnedId || this.#toolbar.window?.firstResponder?.isDescendantOf(slot.holder);
    const priority = isInUse ? Infinity : (item.priority ?? 0);
    return { ...slot.measure(), priority, isCentered: item.isCentered };
  }
}
