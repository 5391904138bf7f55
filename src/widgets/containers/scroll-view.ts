import { aBoolean, aPoint, aPositive, oneOf, orNull } from '../../core/checks.js';
import { defineProperties } from '../../core/configurable.js';
import {
  centerOf,
  clamp,
  fromLeading,
  insetRect,
  intersectRects,
  ZERO_RECT,
  type Point,
  type Rect,
} from '../../core/geometry.js';
import { LATE_OPTIONS } from '../../core/internal-keys.js';
import type { ActionHandler, ActionName } from '../../input/actions.js';
import type { PralineKeyEvent, PralineWheelEvent } from '../../input/events.js';
import type { LayoutStyle } from '../../layout/style.js';
import type { LiveOptionsOf } from '../../model/binding-types.js';
import {
  aView,
  View,
  type Measurement,
  type ViewNotifications,
  type ViewOptions,
} from '../../view/tree/view.js';
import { FALLBACK_SIZE, fillingLayout } from '../shared/filling-layout.js';
import { DID_SHIFT, DOCUMENT_RECT, PINNED_WIDTH } from './internal-keys.js';
import { ScrollGestures } from './scroll-gestures.js';
import { ScrollPosition, type ScrollAxes } from './scroll-position.js';
import { pageStep, Scroller, SCROLLER_WIDTH } from './scroller.js';

const MAGNIFYING_KEYS: Readonly<Record<string, number>> = { '+': 1.25, '=': 1.25, '-': 0.8 };

export interface ScrollViewNotifications extends ViewNotifications {
  /** Carries the new `scrollOffset`. */
  scroll: Point;
  /** Carries the new `magnification`. */
  magnify: number;
}

export type ScrollerStyle = 'overlay' | 'always' | 'none';

export type ScrollViewOptions = Omit<ViewOptions, 'subviews' | 'isFlipped'> &
  LiveOptionsOf<
    ScrollView,
    | 'documentView'
    | 'axes'
    | 'scrollers'
    | 'scrollOffset'
    | 'allowsMagnification'
    | 'magnification'
    | 'minMagnification'
    | 'maxMagnification'
  >;

export const aScrollerStyle = oneOf<ScrollerStyle>('overlay', 'always', 'none');

/** CSS pixels that an arrow key scrolls. */
const LINE_STEP = 40;

/** Pixels a millisecond of autoscrolling, for each pixel that the pointer is past the margin. */
const AUTOSCROLL_RATE = 0.02;

/** Shows part of a larger view. */
export class ScrollView extends View {
  /** @internal */ static override readonly name: string = 'ScrollView';

  declare readonly notifications: ScrollViewNotifications;

  /** Flexbox lets it be as long as it likes on the axes that scroll. It may also have a `frame`. */
  declare documentView: View | null;
  /** `'vertical'` by default. */
  declare axes: ScrollAxes;
  /** `'overlay'` floats over the document where it overflows; `'always'` has room of its own. */
  declare scrollers: ScrollerStyle;
  /** Whether a pinch, or Control with the wheel, magnifies the document in place of the page. So do + and − while this view has the keyboard. */
  declare allowsMagnification: boolean;
  /** 0.25 and 4 by default. */
  declare minMagnification: number;
  declare maxMagnification: number;

  /** @internal */
  static override readonly [LATE_OPTIONS]: readonly string[] = [
    'bounds',
    'magnification',
    'scrollOffset',
  ];

  readonly #clip = new View({ frame: ZERO_RECT });
  /** @internal Runs as the document moves, which in right-to-left it can do at the same offset. */
  [DID_SHIFT]: (() => void) | null = null;
  readonly #position = new ScrollPosition(this.#clip);
  readonly #vertical = new Scroller(true, (y) => this.#jumpTo({ ...this.scrollOffset, y }));
  readonly #horizontal = new Scroller(false, (x) => this.#jumpTo({ ...this.scrollOffset, x }));
  readonly #gestures = new ScrollGestures({
    view: this,
    canScrollBy: (right, down) => this.#position.after(right, down) !== null,
    scrollBy: (right, down) => this.#moveTo(this.#position.after(right, down)),
    magnification: () => this.magnification,
    magnifyAt: (magnification, point) => this.magnifyAt(magnification, point),
  });
  #stopWatching: (() => void) | undefined;

  static {
    const install = (view: ScrollView): void => view.#install();
    const limit = {
      check: aPositive,
      didChange: (view: ScrollView) => view.magnifyAt(view.magnification, view.viewport),
    };
    defineProperties(this, {
      documentView: { initial: null, check: orNull(aView), didChange: install },
      axes: {
        initial: 'vertical',
        check: oneOf('vertical', 'horizontal', 'both'),
        didChange: install,
      },
      scrollers: { initial: 'overlay', check: aScrollerStyle, affects: 'layout' },
      allowsMagnification: {
        initial: false,
        check: aBoolean,
        didChange: (view) => (view.#gestures.pinch.isEnabled = view.allowsMagnification),
      },
      minMagnification: { ...limit, initial: 0.25 },
      maxMagnification: { ...limit, initial: 4 },
    });
  }

  constructor(options: ScrollViewOptions = {}) {
    super({ clipsToBounds: true, acceptsFirstResponder: true });
    this.#clip.gestureRecognizers = [this.#gestures.pan, this.#gestures.pinch];
    this.subviews = [this.#clip, this.#vertical, this.#horizontal];
    this.#install();
    this.configure(options, ScrollView);
  }

  /**
   * In the document's units, from its top and leading edge, so x grows leftward in right-to-left.
   * It is kept within the document, and on device pixels.
   */
  get scrollOffset(): Point {
    return this.#position.offset;
  }

  set scrollOffset(offset: Point) {
    const wanted = aPoint(offset, () => `${this}.scrollOffset`);
    this.layoutIfNeeded();
    this.#jumpTo(wanted);
  }

  get maxScrollOffset(): Point {
    return this.#position.limit;
  }

  /** Setting it keeps the middle of the viewport where it is. */
  get magnification(): number {
    return this.#position.magnification;
  }

  set magnification(magnification: number) {
    this.magnifyAt(magnification, centerOf(this.viewport));
  }

  /** Where the document shows, in this view's coordinates. */
  get viewport(): Rect {
    const room = this.contentRect;
    const reserve = (other: ScrollAxes): number =>
      this.scrollers === 'always' && this.axes !== other ? SCROLLER_WIDTH : 0;
    const width = Math.max(0, room.width - reserve('horizontal'));
    const height = Math.max(0, room.height - reserve('vertical'));
    return fromLeading({ x: 0, y: room.y, width, height }, room, this.direction);
  }

  /** @internal The same in the coordinates of a document that lies at the origin and is not magnified. */
  get [DOCUMENT_RECT](): Rect {
    const [{ x, y }, { width, height }] = [this.#clip.bounds, this.viewport];
    return { x, y, width, height };
  }

  /** As in browsers, Tab stops here only if there is something to scroll and no other way to. */
  override get isTabStop(): boolean {
    const { x, y } = this.maxScrollOffset;
    const hasStop = (view: View): boolean =>
      !view.isHidden && (view.isTabStop || view.subviews.some(hasStop));
    return super.isTabStop && x + y > 0 && !hasStop(this.#clip);
  }

  /** Magnifies within the limits, keeping what shows at a point of this view where it is. */
  magnifyAt(magnification: number, point: Point): void {
    const wanted = aPositive(magnification, () => `${this}.magnification`);
    const { x, y } = aPoint(point, () => `The point of ${this}.magnifyAt`);
    const next = clamp(wanted, this.minMagnification, this.maxMagnification);
    if (next === this.magnification) return;
    const { viewport } = this;
    const offset = this.#position.keeping({ x: x - viewport.x, y: y - viewport.y }, next);
    this.#position.magnification = next;
    this.#jumpTo(offset);
    this.emit('magnify', next);
  }

  /** @internal The document keeps what shows this near to the leading edge from moving sideways. */
  set [PINNED_WIDTH](width: number) {
    this.#position.pinnedWidth = width;
  }

  /**
   * Sets the offset to make up for content that has moved, as when rows above turn out taller than was
   * guessed. Unlike setting `scrollOffset`, it can be called during layout, and lets a flick go on coasting.
   */
  correctScrollOffset(offset: Point): void {
    this.#moveTo(aPoint(offset, () => `The argument of ${this}.correctScrollOffset`));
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
    else this.#moveTo(this.#position.wanted);
  }

  override scrollWheel(event: PralineWheelEvent): void {
    const isSideways = event.shiftKey && event.deltaX === 0;
    const [x, y] = isSideways ? [event.deltaY, 0] : [event.deltaX, event.deltaY];
    if (event.ctrlKey || !this.#stepBy(x, y)) super.scrollWheel(event);
  }

  override keyDown(event: PralineKeyEvent): void {
    const step = pageStep(this.viewport.height) * (event.shiftKey ? -1 : 1);
    const typed = event.isText && this.isFirstResponder ? event.key : '';
    const factor = this.allowsMagnification && MAGNIFYING_KEYS[typed];
    if (factor) this.magnification *= factor;
    else if (typed !== ' ' || !this.#stepBy(0, step)) super.keyDown(event);
  }

  override handlerForAction(name: ActionName): ActionHandler | undefined {
    const own = super.handlerForAction(name);
    const page = pageStep(this.viewport.height);
    const end =
      this.axes === 'horizontal'
        ? ([this.direction === 'rtl' ? -Infinity : Infinity, 0] as const)
        : ([0, Infinity] as const);
    const steps: Partial<Record<ActionName, readonly [number, number]>> = {
      moveUp: [0, -LINE_STEP],
      moveDown: [0, LINE_STEP],
      moveLeft: [-LINE_STEP, 0],
      moveRight: [LINE_STEP, 0],
      pageUp: [0, -page],
      pageDown: [0, page],
      moveToLineStart: [-end[0], -end[1]],
      moveToLineEnd: end,
      moveToDocumentStart: [-end[0], -end[1]],
      moveToDocumentEnd: end,
    };
    const step = steps[name];
    return own ?? (step && this.#position.after(...step) ? () => this.#stepBy(...step) : undefined);
  }

  override autoscroll(point: Point, margin: number, elapsed: number): boolean {
    const shown = intersectRects(this.viewport, this.visibleRect);
    const calm = insetRect(
      shown,
      Math.min(margin, shown.width / 4),
      Math.min(margin, shown.height / 4),
    );
    const right = point.x - clamp(point.x, calm.x, calm.x + calm.width);
    const down = point.y - clamp(point.y, calm.y, calm.y + calm.height);
    if (!this.#position.after(right, down)) return false;
    this.#stepBy(right * AUTOSCROLL_RATE * elapsed, down * AUTOSCROLL_RATE * elapsed);
    return true;
  }

  protected override reveal(rect: Rect): void {
    const { viewport } = this;
    const inDocument = this.#clip.convertRectFrom(rect, this);
    this.#moveTo(this.scrollOffset);
    this.#stepBy(
      shortestMove(rect.x - viewport.x, rect.width, viewport.width),
      shortestMove(rect.y - viewport.y, rect.height, viewport.height),
    );
    super.reveal(intersectRects(this.#clip.convertRectTo(inDocument, this), viewport));
  }

  #install(): void {
    const { documentView, axes } = this;
    this.#stopWatching?.();
    this.#position.axes = axes;
    this.#clip.layout = {
      overflow: 'scroll',
      flexDirection: axes === 'horizontal' ? 'row' : 'column',
    };
    this.#clip.subviews = documentView ? [documentView] : [];
    this.#stopWatching = documentView?.on('frameChange', () => this.invalidateLayout());
    this.invalidateLayout();
  }

  #stepBy(right: number, down: number): boolean {
    return this.#jumpTo(this.#position.after(right, down));
  }

  /** Any scrolling but a finger's own ends the coasting. */
  #jumpTo(offset: Point | null): boolean {
    this.#gestures.stop();
    return this.#moveTo(offset);
  }

  #moveTo(offset: Point | null): boolean {
    if (!offset) return false;
    const { x } = this.#clip.bounds;
    const hasMoved = this.#position.moveTo(offset);
    this.#placeScrollers();
    if (hasMoved || x !== this.#clip.bounds.x) this[DID_SHIFT]?.();
    if (hasMoved) this.emit('scroll', this.scrollOffset);
    return true;
  }

  #placeScrollers(): void {
    const { contentRect: room, direction, axes, scrollers } = this;
    const { offset, limit, page } = this.#position;
    const hasTrack = (other: ScrollAxes): boolean => scrollers === 'always' && axes !== other;
    const hasVertical = hasTrack('horizontal') || (scrollers !== 'none' && limit.y > 0);
    const hasHorizontal = hasTrack('vertical') || (scrollers !== 'none' && limit.x > 0);
    const width = Math.max(0, room.width - (hasVertical ? SCROLLER_WIDTH : 0));
    const height = Math.max(0, room.height - (hasHorizontal ? SCROLLER_WIDTH : 0));
    const place = (rect: Rect): Rect => fromLeading(rect, room, direction);

    this.#vertical.isHidden = !hasVertical;
    this.#vertical.frame = place({ x: width, y: room.y, width: SCROLLER_WIDTH, height });
    this.#vertical.update(
      { offset: offset.y, limit: limit.y, page: page.height },
      hasTrack('horizontal'),
    );
    this.#horizontal.isHidden = !hasHorizontal;
    this.#horizontal.frame = place({ x: 0, y: room.y + height, width, height: SCROLLER_WIDTH });
    this.#horizontal.update(
      { offset: offset.x, limit: limit.x, page: page.width },
      hasTrack('vertical'),
    );
  }
}

/** How far a page must move to show a stretch that starts `start` into it. */
function shortestMove(start: number, length: number, page: number): number {
  const past = start + length - page;
  if (start < 0 && past < 0) return Math.max(start, past);
  return start > 0 && past > 0 ? Math.min(start, past) : 0;
}
