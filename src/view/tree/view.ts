// The view tree. `View` is the public face, and its `TreeNode` holds its place in the tree and what
// each pass of a frame keeps for it. A change does no work by itself: the node reports it to its
// `NodeHost`, and the next frame acts on it. The helpers here know nodes, and of a view only the
// few members that they name.
import {
  aBoolean,
  aCount,
  aFraction,
  aLength,
  anArray,
  aNumber,
  aPoint,
  aRect,
  arrayOf,
  aString,
  checkThat,
  orNull,
  type Check,
} from '../../core/checks.js';
import { aColor, type Color } from '../../core/color-tokens.js';
import { defineProperties, isLive, type Invalidation } from '../../core/configurable.js';
import {
  rectsEqual,
  type Direction,
  type Point,
  type Rect,
  type Size,
} from '../../core/geometry.js';
import { LATE_OPTIONS, SET_OPTION } from '../../core/internal-keys.js';
import { mapPoint, mapRect } from '../../core/transform.js';
import { aDropTarget, type DropTarget } from '../../input/drop-tracker.js';
import type { PointerType, PralineMouseEvent } from '../../input/events.js';
import { aRecognizer, type GestureRecognizer } from '../../input/gestures/gesture-recognizer.js';
import { Responder } from '../../input/responder.js';
import { TrackingArea } from '../../input/tracking-area.js';
import { aLayoutStyle } from '../../layout/style-rules.js';
import { NO_STYLE, type LayoutStyle } from '../../layout/style.js';
import type {
  BindingArguments,
  BindingSource,
  BindingStatus,
  LiveOptionsOf,
} from '../../model/binding-types.js';
import type { Localization } from '../../model/locale/localization.js';
import type { Stream } from '../../model/stream.js';
import type { DrawingContext, TextOptions } from '../../render/drawing-context.js';
import type { ShapedText } from '../../text/shaped-text.js';
import type { Role, Semantics } from '../accessibility/semantics.js';
import type {
  Animation,
  AnimationOptions,
  EndlessAnimationOptions,
  ProgressAnimationOptions,
} from '../animation/animation.js';
import { ViewAnimations } from '../animation/view-animations.js';
import { aDragSource, type DragSource } from '../interaction/drag-source.js';
import {
  aContextMenu,
  type ContextMenu,
  type MenuContext,
  type MenuDraft,
} from '../interaction/menu-model.js';
import {
  BINDINGS_DID_CHANGE,
  BINDING_BEHAVIOUR,
  BINDING_STATUS,
  SYNC_WINDOW,
  NODE,
} from '../internal-keys.js';
import { someThemeOverrides, type ThemeOverrides } from '../theme/theme-overrides.js';
import type { Theme } from '../theme/theme.js';
import type { FocusCause } from '../windows/window-focus.js';
import type { Window } from '../windows/window.js';
import { hitTest, transformBetween, visibleRect } from './coordinates.js';
import { insertChild, removeChild, replaceChildren } from './hierarchy.js';
import { measureText, shapeText, type TextMetrics } from './text-measuring.js';
import { TreeNode } from './tree-node.js';
import { streamOf, ViewBindings, type BindingBehaviour } from './view-bindings.js';
import * as changes from './view-changes.js';
import type { ViewController } from './view-controller.js';
import { WindowEffects } from './window-effects.js';

/** What `View.measure` returns. */
export interface Measurement extends Size {
  /** Of the first line of text, from the top. */
  readonly baseline?: number;
  /** Whether the content keeps to the middle when the view is made taller, as a button's does. */
  readonly isCentered?: boolean;
}

/** The outer edge of a focus ring, in its view's coordinates. */
export interface FocusRing extends Rect {
  readonly radius?: number;
  readonly color?: Color;
}

/** Sets something up for a window, and may return the function that takes it down. */
export type WindowEffect = (window: Window) => (() => void) | void;

/** The properties to animate, each with the value to end at. */
export type AnimationTargets<Owner extends View = View> =
  | Partial<Pick<View, AnimatableProperty>>
  | { readonly [Name in Exclude<keyof Owner, 'toString'>]?: Owner[Name] };

/** Named apart, because the compiler cannot look into `this` inside a subclass. */
export type AnimatableProperty =
  | 'frame'
  | 'bounds'
  | 'layout'
  | 'opacity'
  | 'scale'
  | 'rotation'
  | 'background'
  | 'borderColor'
  | 'borderWidth'
  | 'cornerRadius';

export interface ViewNotifications {
  /** Sent during layout, after the frame has changed. */
  frameChange: Rect;
  /** The view has joined a window, or left one (null). */
  windowChange: Window | null;
  focus: undefined;
  blur: undefined;
  mouseEnter: PralineMouseEvent;
  mouseExit: PralineMouseEvent;
  /** A menu of this view, or of any view inside it, is about to open and can be edited. */
  menuWillOpen: MenuDraft;
  /** Follows every `menuWillOpen`, after any chosen action has run. */
  menuDidClose: MenuContext;
}

export type ViewOptions = LiveOptionsOf<
  View,
  | 'id'
  | 'tag'
  | 'frame'
  | 'bounds'
  | 'layout'
  | 'subviews'
  | 'isFlipped'
  | 'isHidden'
  | 'scale'
  | 'rotation'
  | 'opacity'
  | 'clipsToBounds'
  | 'background'
  | 'borderColor'
  | 'borderWidth'
  | 'cornerRadius'
  | 'themeOverrides'
  | 'actions'
  | 'undoManager'
  | 'acceptsFirstResponder'
  | 'focusesOnClick'
  | 'ignoresMouse'
  | 'cursor'
  | 'toolTip'
  | 'trackingAreas'
  | 'gestureRecognizers'
  | 'nextKeyView'
  | 'menu'
  | 'dragSource'
  | 'dropTarget'
  | 'autoscrollsInDrags'
  | 'accessibilityRole'
  | 'accessibilityLabel'
  | 'accessibilityDescription'
  | 'isAccessibilityHidden'
>;

export const aView: Check<View> = checkThat('a View', (value) => value instanceof View);
const aTrackingArea = checkThat<TrackingArea>('a TrackingArea', (v) => v instanceof TrackingArea);
const NONE: readonly never[] = Object.freeze([]);

/** A rectangle that draws, lays out its subviews, and responds to input. */
export class View extends Responder {
  /** @internal */ static override readonly name: string = 'View';

  declare readonly notifications: ViewNotifications;

  /** Names the view in errors, in tests and for `viewWithId`. */
  declare id: string | null;
  declare tag: number;
  /** Flexbox properties. Assign a new object to change them. */
  declare layout: LayoutStyle;
  /** A hidden view takes no room, no events and no focus. */
  declare isHidden: boolean;
  /** True, the default, has y run down. False puts the origin at the bottom left. */
  declare isFlipped: boolean;
  /** About the centre of the frame. It does not affect layout. */
  declare scale: number;
  /** Degrees clockwise on screen, about the centre of the frame. It does not affect layout. */
  declare rotation: number;
  /** Fades the view and its subviews as one picture. */
  declare opacity: number;
  declare clipsToBounds: boolean;
  declare background: Color | null;
  /** The border lies inside the bounds and over the subviews, and takes no room. */
  declare borderColor: Color | null;
  declare borderWidth: number;
  declare cornerRadius: number;
  /** Changes the theme of the view and its subviews, and of the menus and popovers that they open. */
  declare themeOverrides: ThemeOverrides | null;
  /** Whether Tab and clicks give the view the keyboard. */
  declare acceptsFirstResponder: boolean;
  /** False has a click on the view leave the keyboard where it is. */
  declare focusesOnClick: boolean;
  /** Lets the pointer through the view and its subviews, to what lies below. */
  declare ignoresMouse: boolean;
  /** A CSS cursor. Null takes the superview's. */
  declare cursor: string | null;
  declare toolTip: string | null;
  declare trackingAreas: readonly TrackingArea[];
  declare gestureRecognizers: readonly GestureRecognizer[];
  /** Where Tab goes from here, if not to the next view in the tree. */
  declare nextKeyView: View | null;
  /** The context menu of the view, and of subviews that have none. */
  declare menu: ContextMenu | null;
  declare dragSource: DragSource | null;
  declare dropTarget: DropTarget | null;
  /** Whether a drag that starts here scrolls the scroll views around it as it leaves them. */
  declare autoscrollsInDrags: boolean;
  declare accessibilityRole: Role | null;
  declare accessibilityLabel: string | null;
  declare accessibilityDescription: string | null;
  /** Leaves the view and its subviews out of the semantic tree. */
  declare isAccessibilityHidden: boolean;

  /** @internal */
  static override readonly [LATE_OPTIONS]: readonly string[] = ['bounds'];
  /** @internal */
  readonly [NODE]: TreeNode<View> = new TreeNode<View>(this);
  #animations: ViewAnimations | null = null;
  #bindings: ViewBindings | null = null;
  #effects: WindowEffects<Window> | null = null;
  #toldWindow: Window | null = null;

  static {
    const text = { initial: null, check: orNull(aString), affects: 'semantics' } as const;
    const color = { initial: null, check: orNull(aColor), affects: 'display' } as const;
    defineProperties(this, {
      id: text,
      tag: { initial: 0, check: aNumber },
      layout: { initial: NO_STYLE, check: aLayoutStyle, didChange: changes.ofLayout },
      isHidden: { initial: false, check: aBoolean, didChange: changes.ofHiding },
      isFlipped: { initial: true, check: aBoolean, didChange: changes.ofFlipping },
      scale: { initial: 1, check: aLength, didChange: changes.ofTransform },
      rotation: { initial: 0, check: aNumber, didChange: changes.ofTransform },
      opacity: { initial: 1, check: aFraction, didChange: changes.ofTransform },
      clipsToBounds: { initial: false, check: aBoolean, didChange: changes.ofClipping },
      background: color,
      borderColor: color,
      borderWidth: { initial: 1, check: aLength, affects: 'display' },
      cornerRadius: { initial: 0, check: aLength, affects: 'display' },
      themeOverrides: {
        initial: null,
        check: orNull(someThemeOverrides),
        didChange: changes.ofTheme,
      },
      acceptsFirstResponder: { initial: false, check: aBoolean, affects: 'semantics' },
      focusesOnClick: { initial: true, check: aBoolean },
      ignoresMouse: { initial: false, check: aBoolean, affects: 'semantics' },
      cursor: text,
      toolTip: text,
      trackingAreas: { initial: NONE, check: arrayOf(aTrackingArea), didChange: changes.ofAreas },
      gestureRecognizers: {
        initial: NONE,
        check: arrayOf(aRecognizer),
        didChange: changes.ofRecognizers,
      },
      nextKeyView: { initial: null, check: orNull(aView) },
      menu: { initial: null, check: orNull(aContextMenu) },
      dragSource: { initial: null, check: orNull(aDragSource) },
      dropTarget: { initial: null, check: orNull(aDropTarget) },
      autoscrollsInDrags: { initial: false, check: aBoolean },
      accessibilityRole: { ...text, check: orNull(aString as Check<Role>) },
      accessibilityLabel: text,
      accessibilityDescription: text,
      isAccessibilityHidden: { initial: false, check: aBoolean, affects: 'semantics' },
    });
  }

  constructor(options: ViewOptions = {}) {
    super();
    this.configure(options, View);
  }

  override toString(): string {
    return this.id === null ? super.toString() : `${super.toString()}#${this.id}`;
  }

  // The tree

  get superview(): View | null {
    return this[NODE].parent?.view ?? null;
  }

  /** Back to front. Each read makes a new array. */
  get subviews(): readonly View[] {
    return this[NODE].children.map((child) => child.view);
  }

  set subviews(subviews: readonly View[]) {
    const what = (): string => `${this}.subviews`;
    const nodeOf = (view: unknown, index: number): TreeNode<View> =>
      aView(view, () => `${what()}[${index}]`)[NODE];
    replaceChildren(this[NODE], [...anArray(subviews, what)].map(nodeOf));
  }

  get window(): Window | null {
    return this[NODE].window;
  }

  /** Whether the view is in a window, with neither it nor any ancestor hidden. */
  get isShowing(): boolean {
    return this[NODE].isShowing;
  }

  /** The controller whose `view` this is. */
  get viewController(): ViewController | null {
    return this[NODE].controller;
  }

  override get nextResponder(): Responder | null {
    const { superview, window } = this;
    return this.viewController ?? (superview?.window === window ? superview : window);
  }

  /** Adds a view in front of the others, taking it from its superview if it has one. */
  addSubview(view: View): void {
    insertChild(
      this[NODE],
      aView(view, () => `The argument of ${this}.addSubview`)[NODE],
      Infinity,
    );
  }

  insertSubview(view: View, index: number): void {
    const what = (): string => `Each argument of ${this}.insertSubview`;
    insertChild(this[NODE], aView(view, what)[NODE], aCount(index, what));
  }

  /** Nothing else is needed for the view to be collected. */
  removeFromSuperview(): void {
    removeChild(this[NODE]);
  }

  /** True for the view itself too. */
  isDescendantOf(ancestor: View): boolean {
    return this[NODE].isWithin(ancestor[NODE]);
  }

  /** The first match among this view and its descendants. */
  viewWithId(id: string): View | null {
    return this[NODE].find(({ view }) => view.id === id)?.view ?? null;
  }

  viewWithTag(tag: number): View | null {
    return this[NODE].find(({ view }) => view.tag === tag)?.view ?? null;
  }

  /** Runs after the view has gained, changed or lost its superview. */
  didMoveToSuperview(): void {}

  /** Runs after the view has joined or left a window. */
  didMoveToWindow(): void {}

  /**
   * Runs `effect` whenever the view is in a window, and the function that it returns when the view
   * leaves. Timers and subscriptions set up this way never outlive the view's time on screen.
   * Returns a function that ends the arrangement.
   */
  whileInWindow(effect: WindowEffect): () => void {
    return (this.#effects ??= new WindowEffects()).add(effect, this.#toldWindow);
  }

  /** @internal Runs the hooks for a change of window, if they have not run for it yet. */
  [SYNC_WINDOW](run: (hook: () => void) => void): void {
    const { window } = this;
    if (window === this.#toldWindow) return;
    this.#toldWindow = window;
    this.#effects?.moveTo(window, run);
    run(() => this.didMoveToWindow());
    run(() => this.emit('windowChange', window));
  }

  // Geometry

  /**
   * In the superview's coordinates, as of the last layout. Setting it places the view by hand;
   * setting null hands it back to flexbox.
   */
  get frame(): Rect {
    return this[NODE].placement.frame;
  }

  set frame(frame: Rect | null) {
    changes.placeByHand(
      this[NODE],
      orNull(aRect)(frame, () => `${this}.frame`),
    );
  }

  /** The view's own coordinates. Moving the origin scrolls the content; another size zooms it. */
  get bounds(): Rect {
    return this[NODE].placement.bounds;
  }

  set bounds(bounds: Rect) {
    const checked = aRect(bounds, () => `${this}.bounds`);
    if (rectsEqual(checked, this.bounds)) return;
    this[NODE].alter(() => (this[NODE].placement.bounds = checked));
    this.didChange('bounds', 'display');
  }

  /** The bounds, less the padding and border widths of `layout`. */
  get contentRect(): Rect {
    return this[NODE].placement.inset(this[NODE].insets);
  }

  /** The part of the bounds that no ancestor clips away. */
  get visibleRect(): Rect {
    return visibleRect(this[NODE]);
  }

  /** From this view's coordinates to another's. Null is the window. */
  convertPointTo(point: Point, other: View | null): Point {
    return mapPoint(transformBetween(this[NODE], this.#nodeOf(other)), this.#point(point));
  }

  convertPointFrom(point: Point, other: View | null): Point {
    return mapPoint(transformBetween(this.#nodeOf(other), this[NODE]), this.#point(point));
  }

  /** Under rotation the result is the bounding box. */
  convertRectTo(rect: Rect, other: View | null): Rect {
    return mapRect(transformBetween(this[NODE], this.#nodeOf(other)), this.#rect(rect));
  }

  convertRectFrom(rect: Rect, other: View | null): Rect {
    return mapRect(transformBetween(this.#nodeOf(other), this[NODE]), this.#rect(rect));
  }

  /** The deepest view at a point in this view's own coordinates. */
  hitTest(point: Point): View | null {
    return hitTest(this[NODE], this.#point(point));
  }

  /** Scrolls each enclosing scroll view as little as shows a rectangle of this view. */
  scrollToVisible(rect?: Rect): void {
    this.layoutIfNeeded();
    const { superview } = this;
    superview?.reveal(this.convertRectTo(rect ?? this.bounds, superview));
  }

  /** A view that scrolls overrides this to show the rectangle, then passes on where it now is. */
  protected reveal(rect: Rect): void {
    this.scrollToVisible(rect);
  }

  /**
   * A view that scrolls overrides this to move toward a dragged point that is within `margin` of its
   * edge or past it, by `elapsed` milliseconds' worth. Returns whether it has room to.
   */
  autoscroll(_point: Point, _margin: number, _elapsed: number): boolean {
    return false;
  }

  // Layout

  /** From `layout.direction`, the nearest ancestor that has one, or the app. */
  get direction(): Direction {
    return this[NODE].direction;
  }

  /**
   * Define this to give the view a size of its own. It is asked only while the view has no
   * subviews in flexbox. A limit that does not apply is `Infinity`.
   */
  measure?(available: Size): Measurement;

  /** What a widget's `layout` starts from. `axis` is the main axis of its superview. */
  defaultLayout(_axis: 'row' | 'column'): LayoutStyle | null {
    return null;
  }

  /** Runs after a change of size or subviews. This is the place to set subviews' frames. */
  layoutSubviews(): void {}

  /** Has `measure` run again. */
  invalidateIntrinsicSize(): void {
    this[NODE].host?.layout.contentDidChange(this[NODE]);
  }

  /** Has `layoutSubviews` run again. */
  invalidateLayout(): void {
    this[NODE].host?.layout.requestHook(this[NODE]);
  }

  /** Brings the frames in the view's window up to date now, not in the next frame. */
  layoutIfNeeded(): void {
    this[NODE].host?.layoutIfNeeded();
  }

  // Drawing

  /** The app's theme, under the `themeOverrides` of this view and its ancestors. */
  get theme(): Theme {
    return this[NODE].theme ?? this[NODE].dueTheme;
  }

  /** Draws over the background and under the subviews. The result is kept until it is invalidated, or until a signal or observable object that was read here changes. */
  draw(_context: DrawingContext): void {}

  /** Has `draw` run again. `rect`, in the view's own coordinates, promises that no pixel outside it will change. */
  invalidateDisplay(rect?: Rect): void {
    const part =
      rect === undefined ? rect : aRect(rect, () => `The rect of ${this}.invalidateDisplay`);
    this[NODE].forgetPicture();
    this[NODE].host?.willRedraw(this[NODE], part);
  }

  /** The room that `drawText` needs. The view must be in a window, as it is in `measure`. */
  measureText(text: string, options: TextOptions & { readonly width?: number } = {}): TextMetrics {
    return measureText(this[NODE], text, options);
  }

  /** One line of text that can be drawn, and asked where its characters are. */
  shapeText(text: string, options: Pick<TextOptions, 'font' | 'direction'> = {}): ShapedText {
    return shapeText(this[NODE], text, options);
  }

  // Animation

  /**
   * Moves properties from their present values to new ones: numbers, colours, and objects of
   * numbers such as `frame` and `scrollOffset`. Animating or changing one of them again takes it
   * over. With reduced motion, and outside a window, the new values are set at once.
   */
  animate<Self extends View>(
    this: Self,
    targets: AnimationTargets<Self>,
    options: AnimationOptions = {},
  ): Animation {
    return (this.#animations ??= new ViewAnimations(this)).ofProperties(targets, options);
  }

  /**
   * Calls `step` now and before each frame with the eased progress, and redraws the view. Unless it
   * is cancelled, the last call has exactly 1. That call comes at once with reduced motion, outside
   * a window, and on leaving the window.
   */
  animateProgress(
    step: (progress: number) => void,
    options: ProgressAnimationOptions = {},
  ): Animation {
    return (this.#animations ??= new ViewAnimations(this)).ofProgress(step, options);
  }

  /**
   * Calls `step` before each frame with a phase that runs from 0 up to 1 over and over, and redraws
   * the view, until it is cancelled. It rests while the view is out of sight or in no window, and
   * while motion is reduced. `app.idle()` does not wait for it.
   */
  animateEndlessly(
    step: (phase: number) => void,
    options: EndlessAnimationOptions = {},
  ): Animation {
    return (this.#animations ??= new ViewAnimations(this)).endless(step, options);
  }

  // Focus and hovering

  /** Also true while another window is key. */
  get isFirstResponder(): boolean {
    return this.window?.firstResponder === this;
  }

  /** Whether the pointer is over the view or one of its subviews. */
  get isHovered(): boolean {
    return this[NODE].host?.isHovered(this[NODE]) ?? false;
  }

  /** Whether Tab stops at the view. Of a group that arrow keys move in, only one view should say so. */
  get isTabStop(): boolean {
    return this.acceptsFirstResponder;
  }

  /** Return false to refuse the keyboard. */
  shouldBecomeFirstResponder(): boolean {
    return true;
  }

  /** Return false to keep the keyboard. A view that is hidden or removed is not asked. */
  shouldResignFirstResponder(): boolean {
    return true;
  }

  didBecomeFirstResponder(_cause: FocusCause): void {}

  didResignFirstResponder(): void {}

  /** The outer edge of the ring that shows while the view has the keyboard, or null for none. */
  focusRing(isKeyboardInUse: boolean): FocusRing | null {
    return isKeyboardInUse ? { ...this.bounds, radius: this.cornerRadius } : null;
  }

  /** Override this for a cursor that depends on the place or on the view's state. */
  cursorAt(_point: Point): string | null {
    return this.cursor;
  }

  /** Always followed by exactly one `mouseExited`. These three need no tracking area. */
  mouseEntered(_event: PralineMouseEvent): void {}

  mouseExited(_event: PralineMouseEvent): void {}

  mouseMoved(_event: PralineMouseEvent): void {}

  /** Return true to keep the gestures of superviews from taking over a drag that starts here. */
  keepsDrag(_pointerType: PointerType): boolean {
    return false;
  }

  /**
   * Says what lies at a point for a context menu. For the keyboard the point is null, and the view
   * may return the `point` at which the menu should open.
   */
  menuContext(_point: Point | null): Partial<Omit<MenuContext, 'view'>> {
    return {};
  }

  // Bindings

  /**
   * Keeps a property in step with a source while the view is in a window, in place of any earlier
   * binding of it. Returns the function that ends the binding.
   */
  bind<Name extends keyof this & string, Model>(
    property: Name,
    source: BindingSource<Model>,
    ...[options]: BindingArguments<Model, this[Name]>
  ): () => void {
    return (this.#bindings ??= new ViewBindings(this)).bind(property, source, options ?? {});
  }

  /** A property's present value and each new one. It completes when the view leaves its window. */
  stream<Name extends keyof this & string>(property: Name): Stream<this[Name]> {
    return streamOf(this, property);
  }

  /** Why a binding has refused the view's value, or null. */
  get validationError(): string | null {
    return this[BINDING_STATUS]?.error ?? null;
  }

  /** The app's strings and locale. Null outside a window. */
  get localization(): Localization | null {
    return this.window?.app.localization ?? null;
  }

  /** @internal */
  get [BINDING_STATUS](): BindingStatus | undefined {
    return this.#bindings?.status;
  }

  /** @internal */
  get [BINDING_BEHAVIOUR](): BindingBehaviour {
    return {};
  }

  /** @internal */
  [BINDINGS_DID_CHANGE](): void {
    this.didChange('validationError', 'display');
  }

  /** @internal */
  protected override [SET_OPTION](name: string, value: unknown): void {
    if (isLive(value))
      (this.#bindings ??= new ViewBindings(this)).bind(name, value as BindingSource<unknown>, {});
    else super[SET_OPTION](name, value);
  }

  // Semantics

  /** Describes the view to assistive technology and tests. Null lets its subviews speak. */
  semantics(): Semantics | null {
    return null;
  }

  invalidateSemantics(): void {
    this[NODE].host?.semantics.invalidate();
  }

  protected override propertyDidChange(_name: string, affects: Invalidation | undefined): void {
    if (!affects || !this[NODE].host) return;
    this.invalidateSemantics();
    if (affects !== 'semantics') this.invalidateDisplay();
    if (affects === 'layout' || affects === 'size') this.invalidateLayout();
    if (affects === 'size') this.invalidateIntrinsicSize();
  }

  protected override reportError(error: unknown): void {
    const { host } = this[NODE];
    if (!host) throw error;
    host.report(error);
  }

  #nodeOf(other: View | null): TreeNode<View> | null {
    return orNull(aView)(other, () => `The view that ${this} converts to or from`)?.[NODE] ?? null;
  }

  #point(point: Point): Point {
    return aPoint(point, () => `In a call on ${this}, the point`);
  }

  #rect(rect: Rect): Rect {
    return aRect(rect, () => `In a call on ${this}, the rect`);
  }
}
