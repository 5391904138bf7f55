import { rectsEqual, ZERO_RECT, type Size } from '../../core/geometry.js';
import { NOTIFY } from '../../core/internal-keys.js';
import { isCutWithin } from '../../layout/cut.js';
import { hiddenStyle, withDefaults } from '../../layout/derived-styles.js';
import type { LayoutEngine } from '../../layout/layout-engine.js';
import { LayoutNode } from '../../layout/layout-node.js';
import { aLayoutStyle } from '../../layout/style-rules.js';
import { traitsOf } from '../../layout/style-traits.js';
import { usesBaselines, type Insets, type LayoutStyle } from '../../layout/style.js';
import { setInsets } from '../tree/frames.js';
import type { ViewHost, ViewNode } from '../tree/view-node.js';
import { FlexItems, isFlexItem } from './flex-items.js';
import { LayoutWatchdog } from './layout-watchdog.js';
import { NodeQueue } from './node-queue.js';

// The bits of a node's `pendingWork`. The first two say what else is out of date in an unsynced node.
const NEW_CHILDREN = 1;
const NEW_CONTENT = 2;
const QUEUE_BITS = [4, 8, 16, 32];

const UNLIMITED: Size = { width: Infinity, height: Infinity };

const NO_INSETS: Insets = { top: 0, right: 0, bottom: 0, left: 0 };

/** Of the views around one, as far as they are in the same flexbox tree. */
function stylesAround(node: ViewNode): LayoutStyle[] {
  const styles: LayoutStyle[] = [];
  for (let box = node; box.parent && isFlexItem(box); box = box.parent)
    styles.push(box.parent.style);
  return styles;
}

/**
 * Keeps Yoga's nodes in step with the views, and lays out what has changed. A view that is placed
 * by hand is the root of its own flexbox tree, and has no Yoga node unless it needs one.
 */
export class LayoutPass {
  readonly #stage: ViewHost;
  readonly #watchdog = new LayoutWatchdog();
  readonly #items: FlexItems;
  /** Views whose Yoga node is out of date. */
  readonly #unsynced: NodeQueue;
  readonly #roots: NodeQueue;
  /** Views that are due a call of `layoutSubviews`. */
  readonly #hooks: NodeQueue;
  readonly #moved: NodeQueue;
  /** Views that take two passes, because the first reads a baseline that it has yet to work out. */
  #unsettled: ViewNode[] = [];
  /** Views whose hook has run ahead of the others in this round. It runs again in the next. */
  readonly #hookedEarly = new Set<ViewNode>();
  #discarded: { layoutNode: LayoutNode; depth: number }[] = [];
  #isRunning = false;

  constructor(stage: ViewHost, engine: LayoutEngine) {
    this.#stage = stage;
    this.#items = new FlexItems(stage, engine, this.#watchdog);
    [this.#unsynced, this.#roots, this.#hooks, this.#moved] = QUEUE_BITS.map(
      (bit) => new NodeQueue(stage, bit),
    );
  }

  get nodeCount(): number {
    return this.#items.engine.nodeCount;
  }

  get isDirty(): boolean {
    const isIdle = this.#unsynced.isEmpty && this.#roots.isEmpty && this.#hooks.isEmpty;
    return !isIdle || !this.#moved.isEmpty || this.#discarded.length > 0;
  }

  /** Call as a view joins the stage, before any other method. */
  didAttach(node: ViewNode): void {
    if (node.pendingWork === 0) return;
    for (const queue of [this.#unsynced, this.#roots, this.#hooks, this.#moved]) queue.adopt(node);
  }

  styleDidChange(node: ViewNode): void {
    this.#unsynced.add(node);
    this.#watchdog.didInvalidate();
    this.#stage.requestFrame();
  }

  childrenDidChange(node: ViewNode): void {
    node.pendingWork |= NEW_CHILDREN;
    this.#unsynced.add(node);
    this.requestHook(node);
  }

  contentDidChange(node: ViewNode): void {
    node.pendingWork |= NEW_CONTENT;
    this.styleDidChange(node);
  }

  requestHook(node: ViewNode): void {
    this.#hooks.add(node);
    this.#watchdog.didInvalidate();
    this.#stage.requestFrame();
  }

  frameDidChange(node: ViewNode, isResized: boolean): void {
    this.#moved.add(node);
    this.#watchdog.didInvalidate();
    if (!isResized) return;
    this.#hooks.add(node);
    if (node.isPlacedByHand && node.layoutNode) this.#roots.add(node);
  }

  /** Lets go of a view's Yoga node, which is freed once its parent has let go of it too. */
  discard(node: ViewNode): void {
    if (node.layoutNode) this.#discarded.push({ layoutNode: node.layoutNode, depth: node.depth });
    node.layoutNode = null;
    node.flexRect = null;
  }

  run(): void {
    if (this.#isRunning || !this.isDirty) return;
    this.#isRunning = true;
    try {
      while (this.isDirty && this.#watchdog.startRound()) {
        this.#placeViews();
        this.#runHooks();
      }
      if (this.isDirty) this.#stopLoop();
    } finally {
      this.#isRunning = false;
      this.#watchdog.reset();
      this.#hookedEarly.clear();
    }
  }

  destroy(): void {
    this.#stage.root.forEach((node) => this.discard(node));
    this.#freeDiscarded();
    this.#items.engine.destroy();
  }

  #placeViews(): void {
    this.#sync();
    for (const root of this.#roots.take()) {
      this.#sizeViewport(root);
      this.#calculate(root);
    }
    this.#settleBaselines();
  }

  /** A new viewport gets its size from its superview's hook. Running that first saves laying its content out twice. */
  #sizeViewport(root: ViewNode): void {
    const { parent, placement, style } = root;
    const isUnsized = style.overflow === 'scroll' && rectsEqual(placement.frame, ZERO_RECT);
    if (!isUnsized || !parent || !this.#hooks.has(parent)) return;
    this.#hookedEarly.add(parent);
    this.#watchdog.call(parent, () => parent.view.layoutSubviews());
  }

  /** Drops the requests that feed a loop. A changed list of children must still reach Yoga. */
  #stopLoop(): void {
    this.#placeViews();
    this.#sync();
    for (const node of this.#unsynced.take())
      if (node.pendingWork & NEW_CHILDREN) this.#unsynced.add(node);
    for (const queue of [this.#roots, this.#hooks, this.#moved]) queue.take();
    this.#stage.report(this.#watchdog.loopError());
  }

  #sync(): void {
    for (const node of this.#unsynced.take()) if (node.host === this.#stage) this.#syncNode(node);
    this.#freeDiscarded();
  }

  #freeDiscarded(): void {
    if (this.#discarded.length === 0) return;
    // Freeing a parent first spares Yoga a search of its list for each child.
    for (const { layoutNode } of this.#discarded.sort((a, b) => a.depth - b.depth))
      layoutNode.free();
    this.#discarded = [];
  }

  #syncNode(node: ViewNode): void {
    const { view, parent, pendingWork } = node;
    node.pendingWork &= ~(NEW_CHILDREN | NEW_CONTENT);
    const isRoot = !isFlexItem(node);
    const hasItems = node.children.some(isFlexItem);
    const axis = parent?.style.flexDirection?.startsWith('row') ? 'row' : 'column';
    const defaults = this.#watchdog.call(node, () => {
      const given = view.defaultLayout(axis);
      return given && aLayoutStyle(given, () => `What ${view}.defaultLayout returns`);
    });
    // That callback may have taken the view away, and nothing would free its Yoga node.
    if (node.host !== this.#stage) return;
    let style = defaults ? withDefaults(node.style, defaults) : node.style;
    if (node.isHidden) style = hiddenStyle(style);
    if (!traitsOf(style).hasInsets) setInsets(node, null);
    else node.insets ??= NO_INSETS;
    if (isRoot && !hasItems && !node.insets) return this.discard(node);

    const layoutNode = this.#layoutNodeOf(node);
    const { isNew } = layoutNode;
    const isMeasured = !isRoot && !hasItems && view.measure !== undefined;
    const content =
      isMeasured && isAlignedByBaseline(node) ? this.#items.measure(node, UNLIMITED, false) : null;
    if (!hasItems && layoutNode.hasChildren) layoutNode.setChildren([]);
    const isCut = hasItems && style.display !== 'contents' && isCutWithin(stylesAround(node));
    // A cut works out its own baseline, if it is given one to start with.
    const baseline = isCut && isAlignedByBaseline(node) ? 0 : (content?.baseline ?? null);
    layoutNode.configure({
      style,
      isRoot,
      isMeasured: isMeasured || isCut,
      cut: isCut ? node.direction : undefined,
      baseline,
      isCentered: !!content?.isCentered,
    });
    if (hasItems && (pendingWork & NEW_CHILDREN || !layoutNode.hasChildren)) {
      layoutNode.setChildren(
        node.children.filter(isFlexItem).map((item) => this.#layoutNodeOf(item)),
      );
    }
    if (!isNew && pendingWork & NEW_CONTENT) layoutNode.invalidateContent();
    if (!node.flexRect) layoutNode.forgetPlace();

    this.#roots.add(isRoot ? node : scopeAround(node));
    // Content with a baseline is such a box too, since a strut inside it carries the baseline.
    if (baseline !== null || givesBaselineLate(node)) this.#unsettled.push(node);
  }

  #settleBaselines(): void {
    if (this.#unsettled.length === 0) return;
    const nodes = this.#unsettled.filter((node) => node.host === this.#stage && isFlexItem(node));
    this.#unsettled = [];
    for (const { layoutNode } of nodes) layoutNode?.invalidate();
    for (const scope of new Set(nodes.map(scopeAround))) this.#calculate(scope);
  }

  #layoutNodeOf(node: ViewNode): LayoutNode {
    return (node.layoutNode ??= new LayoutNode(this.#items, node));
  }

  #calculate(root: ViewNode): void {
    const { layoutNode } = root;
    const { pixelRatio } = this.#stage;
    if (!layoutNode) return;
    if (isFlexItem(root)) {
      if (holdsItsLayout(root)) layoutNode.calculateInside(root.direction, pixelRatio);
      else this.#calculate(scopeAround(root));
      return;
    }
    layoutNode.calculate(root.placement.frame, root.direction, pixelRatio);
    if (root.insets) setInsets(root, layoutNode.insets);
  }

  #runHooks(): void {
    const hooks = this.#hooks.take();
    const moved = this.#moved.take();
    for (const node of hooks) {
      if (this.#hookedEarly.delete(node)) this.#hooks.add(node);
      else this.#watchdog.call(node, () => node.view.layoutSubviews());
    }
    for (const node of moved)
      this.#watchdog.call(node, () => node.view[NOTIFY]('frameChange', node.view.frame));
  }
}

function isAlignedByBaseline(node: ViewNode): boolean {
  if (usesBaselines(node.style)) return true;
  return node.parent !== null && isFlexItem(node) && isAlignedByBaseline(node.parent);
}

/** While it sizes a row, Yoga asks for the baseline of a box whose content it has not placed yet. */
function givesBaselineLate(node: ViewNode): boolean {
  const box = node.children.length > 0 ? node : node.parent;
  if (!box?.parent || !isFlexItem(box)) return false;
  return box.style.alignSelf === 'baseline' || isAlignedByBaseline(box.parent);
}

/** Whether nothing inside a flex item can move anything outside it. */
function holdsItsLayout(node: ViewNode): boolean {
  const { width, height } = node.style;
  if (typeof width !== 'number' || typeof height !== 'number') return false;
  return node.flexRect !== null && !!node.layoutNode?.isRigid && !isAlignedByBaseline(node);
}

/** The nearest ancestor of a flex item that a change to the item can be laid out within. */
function scopeAround({ parent }: ViewNode): ViewNode {
  const node = parent as ViewNode;
  return !isFlexItem(node) || holdsItsLayout(node) ? node : scopeAround(node);
}
