// The layout layer turns flexbox styles into rectangles. `style-rules.ts` checks a style and writes
// it to Yoga, whose WebAssembly `yoga.ts` calls. A `LayoutNode` wraps one Yoga node, works around
// what Yoga gets wrong, and snaps the results to device pixels. Nothing here knows views.
import {
  ORIGIN,
  roundEdge,
  type Direction,
  type Point,
  type Rect,
  type Size,
} from '../core/geometry.js';
import { Cut } from './cut.js';
import { styleInRole } from './derived-styles.js';
import type { LayoutEngine } from './layout-engine.js';
import { calculateWithPercentLimits, type LimitedNode } from './percent-limits.js';
import { applyStyle } from './style-rules.js';
import { traitsOf } from './style-traits.js';
import { NO_STYLE, type Insets, type LayoutStyle } from './style.js';
import { Direction as YogaDirection, Edge, Justify, MeasureMode, Overflow } from './yoga-enums.js';
import {
  forgetMeasurer,
  setLength,
  setMeasurer,
  yoga,
  type Measurer,
  type YogaNode,
} from './yoga.js';

/** Speaks for the owners of layout nodes. */
export interface LayoutClient {
  readonly engine: LayoutEngine;
  /**
   * The size of the content. A limit that does not apply is `Infinity`. With `isWidthSet` the box
   * gets the available width, whatever the answer says.
   */
  measure(owner: object, available: Size, isWidthSet: boolean): Size;
  /** Receives a new place: y down, relative to the parent, on device pixels. */
  place(owner: object, rect: Rect): void;
}

/** Everything about a node but its children. */
export interface NodeSetup {
  readonly style: LayoutStyle;
  /** Whether the size comes from outside, not from a parent node. */
  readonly isRoot: boolean;
  /** Whether the node has content to measure in place of children. */
  readonly isMeasured: boolean;
  /** From the top of the measured content, or null where nothing aligns to it. */
  readonly baseline: number | null;
  /** Whether measured content sits in the middle of a box that is taller than it. */
  readonly isCentered: boolean;
  /** For a box whose children get a tree of their own, their direction. It then counts as measured. */
  readonly cut?: Direction;
}

/** Each removal searches and shifts Yoga's list, so past this many a new parent is cheaper. */
const MOST_SINGLE_REMOVALS = 64;

const NO_CHILDREN: readonly LayoutNode[] = [];

/** Kept apart so that finding these few never takes a walk of the tree. */
const percentLimited = new Set<LayoutNode>();
/** Yoga's cache misses that their padding changes with the parent's width, if their own does not. */
const percentPadded = new Set<LayoutNode>();

/** One box of a flexbox tree: a style goes in, and a rectangle comes out through its client. */
export class LayoutNode implements Measurer {
  readonly #client: LayoutClient;
  readonly #owner: object;
  #node: YogaNode;
  /** Null until the node is configured. */
  #role: 'root' | 'item' | 'centered item' | null = null;
  #applied = NO_STYLE;
  #parent: LayoutNode | null = null;
  #children = NO_CHILDREN;
  #measured: YogaNode | null = null;
  #strut: YogaNode | null = null;
  #cut: Cut | null = null;
  /** How far the exact origin lay from a device pixel when the children were last placed. */
  #drift: Point | null = null;

  constructor(client: LayoutClient, owner: object) {
    this.#client = client;
    this.#owner = owner;
    this.#node = client.engine.createNode();
  }

  get hasChildren(): boolean {
    return this.#holder.#children.length > 0;
  }

  /** Whether it has never been configured. */
  get isNew(): boolean {
    return this.#role === null;
  }

  get isDirty(): boolean {
    return yoga.isDirty(this.#node) === 1;
  }

  get insets(): Insets {
    return traitsOf(this.#applied).fixedInsets ?? computedInsets(this.#node);
  }

  /** A measured node must have no children; remove them first. */
  configure(setup: NodeSetup): void {
    if (this.#role === 'root' && !setup.isRoot) this.#setSize({});
    this.#role = setup.isRoot ? 'root' : setup.isCentered ? 'centered item' : 'item';
    if (!setup.cut !== !this.#cut) this.#toggleCut();
    if (setup.cut) this.#cut?.configure(setup.style, setup.cut);
    const hasStrut = setup.isMeasured && setup.baseline !== null;
    if (setup.isMeasured !== (this.#measured !== null) || hasStrut !== (this.#strut !== null)) {
      this.#removeContent();
      if (setup.isMeasured) this.#addContent(hasStrut);
    }
    const style = styleInRole(setup.style, setup.isRoot, setup.isMeasured);
    applyStyle(this.#node, this.#applied, style);
    this.#applied = style;
    const { hasPercentLimit, hasPercentPadding } = traitsOf(style);
    if (hasPercentLimit) percentLimited.add(this);
    else percentLimited.delete(this);
    if (hasPercentPadding) percentPadded.add(this);
    else percentPadded.delete(this);
    if (setup.baseline !== null) this.#setBaseline(setup.baseline);
  }

  /** Answers Yoga. */
  measure(width: number, widthMode: number, height: number, heightMode: number): Size {
    try {
      if (widthMode === MeasureMode.Undefined) width = Infinity;
      if (heightMode === MeasureMode.Undefined) height = Infinity;
      const isWidthSet = widthMode === MeasureMode.Exactly;
      return (
        this.#cut?.measure(width, isWidthSet) ??
        this.#client.measure(this.#owner, { width, height }, isWidthSet)
      );
    } catch (error) {
      this.#engine.onError(error);
      return { width: 0, height: 0 };
    }
  }

  /** Makes the next pass measure the content again. */
  invalidateContent(): void {
    if (this.#measured) yoga.markDirty(this.#measured);
  }

  /** Makes the next pass lay the node out again. Only a change of style can tell Yoga that. */
  invalidate(): void {
    const overflow = yoga.getOverflow(this.#node);
    yoga.setOverflow(this.#node, overflow === Overflow.Hidden ? Overflow.Scroll : Overflow.Hidden);
    yoga.setOverflow(this.#node, overflow);
  }

  setChildren(next: readonly LayoutNode[]): void {
    if (this.#cut) return this.#cut.root.setChildren(next);
    const previous = this.#children;
    const shortest = Math.min(previous.length, next.length);
    let head = 0;
    let tail = 0;
    while (head < shortest && previous[head] === next[head]) head++;
    while (head + tail < shortest && previous.at(-1 - tail) === next.at(-1 - tail)) tail++;

    const removed = previous.slice(head, previous.length - tail);
    for (const child of removed) child.#parent = null;
    if (removed.length > MOST_SINGLE_REMOVALS) {
      this.#replaceNode();
      head = tail = 0;
    } else {
      for (const child of removed) yoga.removeChild(this.#node, child.#node);
    }
    for (let index = head; index < next.length - tail; index++) {
      next[index].#parent = this;
      yoga.insertChild(this.#node, next[index].#node, index);
    }
    this.#children = next;
  }

  /** Lays out a root, and tells each descendant whose place may have changed. */
  calculate(size: Size, direction: Direction, pixelRatio: number): void {
    Cut.refreshAll();
    this.fit(size, direction);
    for (const child of this.#children) child.#readBack(ORIGIN, pixelRatio, false);
  }

  /** Lays out a root and tells nobody. A side that is left out follows the content. */
  fit(size: Partial<Size>, direction: Direction): Size {
    const node = this.#node;
    this.#setSize(size);
    this.#runYoga(size, direction);
    return { width: yoga.getComputedWidth(node), height: yoga.getComputedHeight(node) };
  }

  /**
   * Whether the node has the very size that its style gives in pixels. Its content then has no
   * say in the layout around it, and can be laid out with `calculateInside`.
   */
  get isRigid(): boolean {
    const style = this.#applied;
    return (
      style.width === yoga.getComputedWidth(this.#node) &&
      style.height === yoga.getComputedHeight(this.#node) &&
      this.#drift !== null &&
      !this.#cut &&
      style.position !== 'static' &&
      !traitsOf(style).hasPercentage
    );
  }

  /**
   * Lays out the content of a rigid node alone. Yoga forgets the node's position in doing so, but
   * its ancestors stay dirty, so it gets that back before it is next read.
   */
  calculateInside(direction: Direction, pixelRatio: number): void {
    Cut.refreshAll();
    if (yoga.isDirty(this.#node)) this.#runYoga({}, direction);
    for (const child of this.#children) child.#readBack(this.#drift ?? ORIGIN, pixelRatio, false);
  }

  /** Makes the next pass report this node's place even if Yoga has not moved it. */
  forgetPlace(): void {
    this.#drift = null;
  }

  /** Frees the node, which must no longer be the child of a living one. */
  free(): void {
    percentLimited.delete(this);
    percentPadded.delete(this);
    this.#cut?.free();
    // Yoga detaches the children of a freed node at no cost.
    this.#engine.freeNode(this.#node);
    if (this.#strut && this.#measured)
      for (const part of [this.#strut, this.#measured]) this.#engine.freeNode(part);
  }

  get #engine(): LayoutEngine {
    return this.#client.engine;
  }

  /** The node whose Yoga node has the children. */
  get #holder(): LayoutNode {
    return this.#cut?.root ?? this;
  }

  /** As Yoga finds it, from the first child in the flow, or else the bottom edge. */
  get #baseline(): number {
    const first = this.#children.find(
      (child) => child.#applied.position !== 'absolute' && child.#applied.display !== 'none',
    );
    if (first) return yoga.getComputedTop(first.#node) + first.#baseline;
    const strut = this.#strut;
    return strut
      ? yoga.getComputedTop(strut) + yoga.getComputedHeight(strut)
      : yoga.getComputedHeight(this.#node);
  }

  #setSize({ width, height }: Partial<Size>): void {
    setLength(this.#node, 'Width', width ?? 'auto');
    setLength(this.#node, 'Height', height ?? 'auto');
  }

  #setBaseline(baseline: number): void {
    if (!this.#strut) return;
    yoga.setHeight(this.#strut, baseline);
    yoga.setMargin(this.#strut, Edge.Bottom, -baseline);
    yoga.setJustifyContent(
      this.#node,
      this.#role === 'centered item' ? Justify.Center : Justify.FlexStart,
    );
  }

  #toggleCut(): void {
    this.setChildren([]);
    if (this.#cut) {
      this.#cut.free();
      this.#cut = null;
      return this.invalidateContent();
    }
    const root = new LayoutNode(this.#client, this.#owner);
    this.#cut = new Cut(root, () => {
      this.#setBaseline(root.#baseline);
      this.invalidateContent();
    });
  }

  #runYoga(room: Partial<Size>, direction: Direction): void {
    const yogaDirection = direction === 'rtl' ? YogaDirection.RTL : YogaDirection.LTR;
    for (const padded of percentPadded) if (padded.#depthIn(this) > 0) padded.invalidate();
    calculateWithPercentLimits(this.#limitedDescendants(), () =>
      yoga.calculateLayout(this.#node, room.width ?? NaN, room.height ?? NaN, yogaDirection),
    );
  }

  #limitedDescendants(): LimitedNode[] {
    return [...percentLimited].flatMap((limited) => {
      const [parent, depth] = [limited.#parent, limited.#depthIn(this)];
      return parent && depth > 0
        ? [{ node: limited.#node, parent: parent.#node, style: limited.#applied, depth }]
        : [];
    });
  }

  /** NaN if the other node is no ancestor. */
  #depthIn(ancestor: LayoutNode): number {
    if (this === ancestor) return 0;
    return this.#parent ? this.#parent.#depthIn(ancestor) + 1 : NaN;
  }

  /**
   * Edges are snapped where they lie in the root, so neighbours meet and rounding never adds up.
   * `outer` is the parent's exact origin less its snapped one, in device pixels.
   */
  #readBack(outer: Point, pixelRatio: number, hasDrifted: boolean): void {
    const node = this.#node;
    const isNew = this.#drift === null || yoga.hasNewLayout(node) === 1;
    if (!isNew && !hasDrifted) return;
    yoga.markLayoutSeen(node);
    const width = yoga.getComputedWidth(node) || 0;
    const height = yoga.getComputedHeight(node) || 0;
    const x = outer.x + (yoga.getComputedLeft(node) || 0) * pixelRatio;
    const y = outer.y + (yoga.getComputedTop(node) || 0) * pixelRatio;
    const left = roundEdge(x);
    const top = roundEdge(y);
    this.#client.place(this.#owner, {
      x: left / pixelRatio,
      y: top / pixelRatio,
      width: (roundEdge(x + width * pixelRatio) - left) / pixelRatio,
      height: (roundEdge(y + height * pixelRatio) - top) / pixelRatio,
    });
    const drift = x === left && y === top ? ORIGIN : { x: x - left, y: y - top };
    const drifts = drift.x !== this.#drift?.x || drift.y !== this.#drift.y;
    this.#drift = drift;
    if (!isNew && !drifts) return;
    this.#cut?.arrange({ width, height }, this.insets);
    for (const child of this.#holder.#children) child.#readBack(drift, pixelRatio, drifts);
  }

  /**
   * Yoga's WebAssembly has no baseline callback, but a box takes the baseline of its first
   * child, and a childless box's is its bottom edge. So a strut as tall as the baseline, with a
   * negative margin that gives the space back, goes before the measured content.
   */
  #addContent(hasStrut: boolean): void {
    this.#measured = this.#node;
    if (hasStrut) {
      this.#strut = this.#engine.createNode();
      this.#measured = this.#engine.createNode();
      applyStyle(this.#node, this.#applied, (this.#applied = NO_STYLE));
      yoga.insertChild(this.#node, this.#strut, 0);
      yoga.insertChild(this.#node, this.#measured, 1);
    }
    setMeasurer(this.#measured, this);
    yoga.markDirty(this.#measured);
  }

  #removeContent(): void {
    if (this.#strut && this.#measured) {
      for (const part of [this.#strut, this.#measured]) {
        yoga.removeChild(this.#node, part);
        this.#engine.freeNode(part);
      }
      yoga.setJustifyContent(this.#node, Justify.FlexStart);
    } else if (this.#measured) {
      yoga.markDirty(this.#node);
      yoga.unsetMeasureFunc(this.#node);
      forgetMeasurer(this.#node);
    }
    this.#strut = this.#measured = null;
  }

  #replaceNode(): void {
    const old = this.#node;
    this.#node = this.#engine.createNode();
    applyStyle(this.#node, {}, this.#applied);
    const parent = this.#parent;
    if (parent) {
      yoga.removeChild(parent.#node, old);
      yoga.insertChild(parent.#node, this.#node, parent.#children.indexOf(this));
    }
    this.#engine.freeNode(old);
  }
}

function computedInsets(node: YogaNode): Insets {
  const at = (edge: number): number =>
    yoga.getComputedPadding(node, edge) + yoga.getComputedBorder(node, edge);
  return { top: at(Edge.Top), right: at(Edge.Right), bottom: at(Edge.Bottom), left: at(Edge.Left) };
}
