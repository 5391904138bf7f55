import type { Point, Rect } from '../../core/geometry.js';
import type { Font } from '../../text/font.js';
import type { ResolvedFont } from '../../text/resolved-font.js';
import type { Animator } from '../animation/animator.js';
import type { Theme } from '../theme/theme.js';

/** All that a view clips has moved. Lengths are in the view's own units. */
export interface Scroll<Node> {
  readonly node: Node;
  readonly by: Point;
  /** What lies this near to the leading edge has moved only up or down. */
  readonly pinnedWidth: number;
}

/** Runs users' code, and sends what it throws to the app's `onError`. */
export interface ErrorSink {
  /** Returns undefined if `run` threw. */
  guard<Result>(run: () => Result): Result | undefined;
  report(error: unknown): void;
}

/** What has to be laid out again. */
export interface LayoutChanges<Node> {
  styleDidChange(node: Node): void;
  contentDidChange(node: Node): void;
  childrenDidChange(node: Node): void;
  frameDidChange(node: Node, isResized: boolean): void;
  /** Has the view's `layoutSubviews` run. */
  requestHook(node: Node): void;
}

/** What has to be drawn again. Each call asks for a frame. */
export interface DisplayChanges<Node> {
  /** Call before a view moves, or comes or goes. */
  willAlter(node: Node): void;
  willRedraw(node: Node, part?: Rect): void;
  /** Has a view that draws in parts record, and redraws where they have changed. */
  willRevise(node: Node): void;
  willScroll(scroll: Scroll<Node>): void;
  /** Has every pixel drawn again, from the display lists as they are. */
  invalidateCanvas(): void;
  requestFrame(): void;
}

/** All that a view's node knows of its app. The node reports changes, and the next frame acts on them. */
export interface NodeHost<Node> extends ErrorSink, DisplayChanges<Node> {
  readonly root: Node;
  readonly theme: Theme;
  readonly pixelRatio: number;
  readonly animator: Animator;
  readonly layout: LayoutChanges<Node>;
  readonly semantics: { invalidate(): void };
  readonly focus: { dropIfGone(): void };
  attach(top: Node): void;
  detach(top: Node): void;
  /** Measures and draws a subtree afresh, after a change to something that all views depend on. */
  refresh(top: Node): void;
  layoutIfNeeded(): void;
  isHovered(node: Node): boolean;
  resolveFont(theme: Theme, font?: Font): ResolvedFont;
}
