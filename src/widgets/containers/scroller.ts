import { clamp, rectContains, rectsEqual, snap, type Rect } from '../../core/geometry.js';
import type { PralineMouseEvent } from '../../input/events.js';
import type { DrawingContext } from '../../render/drawing-context.js';
import { View } from '../../view/tree/view.js';

/** One axis of a scroll view, in the document's units. */
export interface ScrollAxis {
  readonly offset: number;
  readonly limit: number;
  /** How much shows at once. */
  readonly page: number;
}

export const SCROLLER_WIDTH = 12;
const END_GAP = 2;
const SHORTEST_THUMB = 24;

/** A scroll bar. Dragging its thumb scrolls; a press on its track moves a page, or with Shift jumps. */
export class Scroller extends View {
  readonly #isVertical: boolean;
  readonly #scrollTo: (offset: number) => void;
  #axis: ScrollAxis = { offset: 0, limit: 0, page: 0 };
  #hasTrack = false;
  /** From the start of the thumb to the pointer, during a drag. */
  #grip: number | null = null;

  constructor(isVertical: boolean, scrollTo: (offset: number) => void) {
    super({ frame: { x: 0, y: 0, width: 0, height: 0 }, cursor: 'default', focusesOnClick: false });
    this.#isVertical = isVertical;
    this.#scrollTo = scrollTo;
  }

  update(axis: ScrollAxis, hasTrack: boolean): void {
    const { offset, limit, page } = this.#axis;
    const isSame = offset === axis.offset && limit === axis.limit && page === axis.page;
    if (isSame && hasTrack === this.#hasTrack) return;
    if (hasTrack !== this.#hasTrack) this.invalidateDisplay();
    const before = this.#thumbRect(SCROLLER_WIDTH);
    this.#axis = axis;
    this.#hasTrack = hasTrack;
    const after = this.#thumbRect(SCROLLER_WIDTH);
    // In a long document, most steps move the thumb by less than a pixel.
    if (rectsEqual(before, after) && limit > 0 === axis.limit > 0) return;
    this.invalidateDisplay(before);
    this.invalidateDisplay(after);
  }

  override draw(context: DrawingContext): void {
    const isActive = this.isHovered || this.#grip !== null;
    if (this.#hasTrack) context.fillRect(this.bounds, 'alternateBackground');
    else if (isActive) context.fillRect(this.bounds, 'hoverTint');
    if (this.#axis.limit <= 0) return;
    const thickness = isActive ? 8 : 6;
    const color = this.#grip === null ? 'scroller' : 'secondaryText';
    context.fillRect(this.#thumbRect(thickness), color, { radius: thickness / 2 });
  }

  override keepsDrag(): boolean {
    return true;
  }

  override mouseEntered(): void {
    this.invalidateDisplay();
  }

  override mouseExited(): void {
    this.invalidateDisplay();
  }

  override mouseDown(event: PralineMouseEvent): void {
    const { start, length } = this.#thumb;
    const position = this.#positionOf(event);
    if (rectContains(this.#thumbRect(SCROLLER_WIDTH), event.locationIn(this))) {
      this.#grip = position - start;
    } else if (event.shiftKey || event.altKey) {
      this.#grip = length / 2;
      this.mouseDragged(event);
    } else {
      this.#scrollTo(this.#axis.offset + Math.sign(position - start) * pageStep(this.#axis.page));
    }
    this.invalidateDisplay();
  }

  override mouseDragged(event: PralineMouseEvent): void {
    const { travel } = this.#thumb;
    if (this.#grip === null || travel <= 0) return;
    this.#scrollTo(((this.#positionOf(event) - this.#grip - END_GAP) / travel) * this.#axis.limit);
  }

  override mouseUp(): void {
    this.#grip = null;
    this.invalidateDisplay();
  }

  get #length(): number {
    return this.#isVertical ? this.bounds.height : this.bounds.width;
  }

  get #isReversed(): boolean {
    return !this.#isVertical && this.direction === 'rtl';
  }

  /** Along the track, from the end at which the offset is 0. */
  get #thumb(): { start: number; length: number; travel: number } {
    const { offset, limit, page } = this.#axis;
    const track = Math.max(0, this.#length - 2 * END_GAP);
    const share = page / (page + limit) || 0;
    const length = clamp(track * share, Math.min(track, SHORTEST_THUMB), track);
    const travel = track - length;
    return { start: END_GAP + (limit > 0 ? (travel * offset) / limit : 0), length, travel };
  }

  #thumbRect(thickness: number): Rect {
    const { start, length } = this.#thumb;
    const ratio = this.window?.app.pixelRatio ?? 1;
    const exact = this.#isReversed ? this.#length - start - length : start;
    const along = snap(exact, ratio);
    const snapped = snap(exact + length, ratio) - along;
    const across = (SCROLLER_WIDTH - thickness) / 2;
    return this.#isVertical
      ? { x: across, y: along, width: thickness, height: snapped }
      : { x: along, y: across, width: snapped, height: thickness };
  }

  #positionOf(event: PralineMouseEvent): number {
    const { x, y } = event.locationIn(this);
    if (this.#isVertical) return y;
    return this.#isReversed ? this.#length - x : x;
  }
}

/** A page, less a little, so that the reader keeps their place. */
export function pageStep(page: number): number {
  return Math.max(page - 40, page * 0.75);
}
