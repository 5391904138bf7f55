import { aPoint, oneOf, orNull } from '../../core/checks.js';
import { defineProperties, type OptionsOf } from '../../core/configurable.js';
import {
  clamp,
  fromLeading,
  intersectRects,
  ORIGIN,
  snap,
  ZERO_RECT,
  type Point,
  type Rect,
} from '../../core/geometry.js';
import type { ActionHandler, ActionName } from '../../input/actions.js';
import type { PralineKeyEvent, PralineWheelEvent } from '../../input/events.js';
import type { LayoutStyle } from '../../layout/style.js';
import {
  aView,
  View,
  type Measurement,
  type ViewNotifications,
  type ViewOptions,
} from '../../view/view.js';
import { FALLBACK_SIZE, fillingLayout } from './filling-layout.js';
import { pageStep, Scroller, SCROLLER_WIDTH } from './scroller.js';

export interface ScrollViewNotifications extends ViewNotifications {
  /** Carries the new `scrollOffset`. */
  scroll: Point;
}

export type ScrollerStyle = 'overlay' | 'always' | 'none';

export type ScrollViewOptions = Omit<ViewOptions, 'subviews'> &
  OptionsOf<ScrollView, 'documentView' | 'axes' | 'scrollers' | 'scrollOffset'>;

export const aScrollerStyle = oneOf<ScrollerStyle>('overlay', 'always', 'none');

/** CSS pixels that an arrow key scrolls. */
const LINE_STEP = 40;

/** Shows part of a larger view. */
export class ScrollView extends View {
  declare readonly notifications: ScrollViewNotifications;

  /** Flexbox lets it be as long as it likes on the axes that scroll. It may also have a `frame`. */
  declare documentView: View | null;
  /** `'vertical'` by default. */
  declare axes: 'vertical' | 'horizontal' | 'both';
  /** `'overlay'` floats over the document where it overflows; `'always'` has room of its own. */
  declare scrollers: ScrollerStyle;

  readonly #clip = new View({ frame: ZERO_RECT });
  readonly #vertical = new Scroller(true, (y) => this.#scrollTo({ ...this.#offset, y }));
  readonly #horizontal = new Scroller(false, (x) => this.#scrollTo({ ...this.#offset, x }));
  #offset = ORIGIN;
  /** The offset before snapping, so that small steps add up, and before the first layout limits it. */
  #wanted = ORIGIN;
  #stopWatching: (() => void) | undefined;

  static {
    defineProperties(this, {
      documentView: { initial: null, check: orNull(aView), didChange: (view) => view.#install() },
      axes: {
        initial: 'vertical',
        check: oneOf('vertical', 'horizontal', 'both'),
        didChange: (view) => view.#install(),
      },
      scrollers: { initial: 'overlay', check: aScrollerStyle, affects: 'layout' },
    });
  }

  constructor(options: ScrollViewOptions = {}) {
    super({ clipsToBounds: true, acceptsFirstResponder: true });
    this.subviews = [this.#clip, this.#vertical, this.#horizontal];
    this.#install();
    this.configure(options, ScrollView);
  }

  /**
   * From the document's top and leading edge, so x grows leftward in right-to-left. It is kept
   * within the document, and on device pixels.
   */
  get scrollOffset(): Point {
    return this.#offset;
  }

  set scrollOffset(offset: Point) {
    const wanted = aPoint(offset, () => `${this}.scrollOffset`);
    this.layoutIfNeeded();
    this.#scrollTo(wanted);
  }

  get maxScrollOffset(): Point {
    const { x, y, width, height } = this.documentView?.frame ?? ZERO_RECT;
    const page = this.#clip.bounds;
    const length = this.direction === 'rtl' ? this.#rightEdge - x : x + width;
    return {
      x: this.axes === 'vertical' ? 0 : Math.max(0, length - page.width),
      y: this.axes === 'horizontal' ? 0 : Math.max(0, y + height - page.height),
    };
  }

  /** Where the document shows, in this view's coordinates. */
  get viewport(): Rect {
    const room = this.contentRect;
    const reserve = (axis: string): number =>
      this.scrollers === 'always' && [axis, 'both'].includes(this.axes) ? SCROLLER_WIDTH : 0;
    const width = Math.max(0, room.width - reserve('vertical'));
    const height = Math.max(0, room.height - reserve('horizontal'));
    return fromLeading({ x: 0, y: room.y, width, height }, room, this.direction);
  }

  /** As in browsers, Tab stops here only if there is something to scroll and no other way to. */
  override get isTabStop(): boolean {
    const { x, y } = this.maxScrollOffset;
    const hasStop = (view: View): boolean =>
      !view.isHidden && (view.isTabStop || view.subviews.some(hasStop));
    return super.isTabStop && x + y > 0 && !hasStop(this.#clip);
  }

  override defaultLayout(axis: 'row' | 'column'): LayoutStyle | null {
    return fillingLayout(this.layout, axis);
  }

  override measure(): Measurement {
    return FALLBACK_SIZE;
  }

  override layoutSubviews(): void {
    const before = this.#clip.frame;
    const { width, height } = (this.#clip.frame = this.viewport);
    // A new size changes the document's layout, which has to settle before it limits the offset.
    if (before.width !== width || before.height !== height) this.invalidateLayout();
    else this.#scrollTo(this.#wanted);
  }

  override scrollWheel(event: PralineWheelEvent): void {
    const isSideways = event.shiftKey && event.deltaX === 0;
    const [x, y] = isSideways ? [event.deltaY, 0] : [event.deltaX, event.deltaY];
    if (event.ctrlKey || !this.#scrollBy(x, y)) super.scrollWheel(event);
  }

  override keyDown(event: PralineKeyEvent): void {
    const step = pageStep(this.#clip.bounds.height) * (event.shiftKey ? -1 : 1);
    const isSpace = event.key === ' ' && event.isText && this.isFirstResponder;
    if (!isSpace || !this.#scrollBy(0, step)) super.keyDown(event);
  }

  override handlerForAction(name: ActionName): ActionHandler | undefined {
    const own = super.handlerForAction(name);
    const page = pageStep(this.#clip.bounds.height);
    const steps: Partial<Record<ActionName, [number, number]>> = {
      moveUp: [0, -LINE_STEP],
      moveDown: [0, LINE_STEP],
      moveLeft: [-LINE_STEP, 0],
      moveRight: [LINE_STEP, 0],
      pageUp: [0, -page],
      pageDown: [0, page],
      moveToLineStart: [0, -Infinity],
      moveToLineEnd: [0, Infinity],
      moveToDocumentStart: [0, -Infinity],
      moveToDocumentEnd: [0, Infinity],
    };
    const step = steps[name];
    return own ?? (step && this.#offsetAfter(...step) ? () => this.#scrollBy(...step) : undefined);
  }

  protected override reveal(rect: Rect): void {
    const clip = this.#clip;
    const wanted = clip.convertRectFrom(rect, this);
    const shown = clip.bounds;
    this.#wanted = this.#offset;
    this.#scrollBy(
      shortestMove(wanted.x - shown.x, wanted.width, shown.width),
      shortestMove(wanted.y - shown.y, wanted.height, shown.height),
    );
    super.reveal(intersectRects(clip.convertRectTo(wanted, this), this.viewport));
  }

  get #rightEdge(): number {
    const { x, width } = this.documentView?.frame ?? ZERO_RECT;
    return Math.max(x + width, this.#clip.bounds.width);
  }

  #install(): void {
    const { documentView, axes } = this;
    this.#stopWatching?.();
    this.#clip.layout = {
      overflow: 'scroll',
      flexDirection: axes === 'horizontal' ? 'row' : 'column',
    };
    this.#clip.subviews = documentView ? [documentView] : [];
    this.#stopWatching = documentView?.on('frameChange', () => this.invalidateLayout());
    this.invalidateLayout();
  }

  /** Where a move right and down on screen would lead, or null if there is no room for it. */
  #offsetAfter(right: number, down: number): Point | null {
    const limit = this.maxScrollOffset;
    const from = this.#wanted;
    const x = clamp(from.x + (this.direction === 'rtl' ? -right : right), 0, limit.x);
    const y = clamp(from.y + down, 0, limit.y);
    return x === from.x && y === from.y ? null : { x, y };
  }

  #scrollBy(right: number, down: number): boolean {
    const offset = this.#offsetAfter(right, down);
    if (offset) this.#scrollTo(offset);
    return offset !== null;
  }

  #scrollTo(wanted: Point): void {
    const { window, direction } = this;
    const limit = this.maxScrollOffset;
    const page = this.#clip.bounds;
    const hasSize = window !== null && page.width > 0 && page.height > 0;
    const within = (value: number, most: number): number =>
      clamp(value, 0, hasSize ? most : Infinity);
    this.#wanted = { x: within(wanted.x, limit.x), y: within(wanted.y, limit.y) };
    const ratio = window?.app.pixelRatio ?? 1;
    const [x, y] = [snap(this.#wanted.x, ratio), snap(this.#wanted.y, ratio)];
    const left = direction === 'rtl' ? this.#rightEdge - page.width - x : x;
    this.#clip.bounds = { ...page, x: left, y };
    this.#placeScrollers({ x, y }, limit);
    if (x === this.#offset.x && y === this.#offset.y) return;
    this.#offset = Object.freeze({ x, y });
    this.emit('scroll', this.#offset);
  }

  #placeScrollers(offset: Point, limit: Point): void {
    const { contentRect: room, direction, axes, scrollers } = this;
    const page = this.#clip.bounds;
    const hasTrack = scrollers === 'always';
    const shows = (other: string, most: number): boolean =>
      hasTrack ? axes !== other : scrollers === 'overlay' && most > 0;
    const [hasVertical, hasHorizontal] = [shows('horizontal', limit.y), shows('vertical', limit.x)];
    const width = Math.max(0, room.width - (hasVertical ? SCROLLER_WIDTH : 0));
    const height = Math.max(0, room.height - (hasHorizontal ? SCROLLER_WIDTH : 0));
    const place = (rect: Rect): Rect => fromLeading(rect, room, direction);

    this.#vertical.isHidden = !hasVertical;
    this.#vertical.frame = place({ x: width, y: room.y, width: SCROLLER_WIDTH, height });
    this.#vertical.update({ offset: offset.y, limit: limit.y, page: page.height }, hasTrack);
    this.#horizontal.isHidden = !hasHorizontal;
    this.#horizontal.frame = place({ x: 0, y: room.y + height, width, height: SCROLLER_WIDTH });
    this.#horizontal.update({ offset: offset.x, limit: limit.x, page: page.width }, hasTrack);
  }
}

/** How far a page must move to show a stretch that starts `start` into it. */
function shortestMove(start: number, length: number, page: number): number {
  const past = start + length - page;
  if (start < 0 && past < 0) return Math.max(start, past);
  return start > 0 && past > 0 ? Math.min(start, past) : 0;
}
