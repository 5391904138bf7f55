import { insetRect, intersectRects, ORIGIN, ZERO_RECT, type Rect } from '../../../core/geometry.js';
import { NO_INDICES, type IndexRange, type IndexSet } from '../../../core/index-set.js';
import type { DrawingContext } from '../../../render/drawing-context.js';
import { KeptParts } from '../../../view/tree/kept-parts.js';
import { View } from '../../../view/tree/view.js';
import type { ScrollView } from '../../containers/scroll-view.js';
import type { Mark } from '../rows/mark.js';
import type { RowSelection } from '../rows/row-selection.js';
import type { RowTree } from '../rows/row-tree.js';
import { type CellPool, RING_ROOM, type RecycledCell } from '../shared/cell-pool.js';
import type { Highlights } from '../shared/highlights.js';
import type { ItemDrags } from '../shared/item-drags.js';
import { Pane } from '../shared/pane.js';
import { drawGroupHeader, drawRing } from '../shared/shared-look.js';
import type { CollectionGeometry } from './collection-geometry.js';

const RADIUS = 8;
const TITLE_PADDING = 12;

/** Lies over the items, and draws the rubber band and where a drop would go. */
class Overlay extends View {
  readonly parts = new KeptParts(this);
  rubberBand: Rect | null = null;
  visible = ZERO_RECT;
  drawDrop: (context: DrawingContext) => void = () => {};

  override draw(context: DrawingContext): void {
    this.parts.draw(context, () => {
      this.drawDrop(context);
      if (!this.rubberBand) return;
      // A band may be far taller than any canvas.
      const rect = intersectRects(this.rubberBand, insetRect(this.visible, -2));
      context.fillRect(rect, 'pressedTint');
      context.strokeRect(rect, 'focusRing');
    });
  }
}

export interface CollectionBodyHost<Item> {
  readonly owner: { readonly cell: (() => RecycledCell<Item>) | null };
  readonly tree: RowTree<Item>;
  readonly geometry: CollectionGeometry<Item>;
  readonly selection: Pick<RowSelection<Item>, 'rows' | 'cursor'>;
  readonly drags: Pick<ItemDrags<Item>, 'draw'>;
  readonly scrollView: ScrollView;
  readonly highlights: Pick<Highlights<Item>, 'isSelectionActive' | 'hasFocus' | 'menuRow'>;
  titleOf(row: number): string;
  makePool(make: () => RecycledCell<Item>, name: string): CellPool<Item>;
}

/** The items of a collection. It is as large as all of them together, and has views for those that show. */
export class CollectionBody<Item> extends View {
  /** As of the last layout. */
  shownRows: IndexSet = NO_INDICES;
  readonly #host: CollectionBodyHost<Item>;
  readonly #pane = new Pane();
  readonly #overlay = new Overlay({ frame: ZERO_RECT, ignoresMouse: true });
  readonly #parts = new KeptParts(this);
  #pool: CellPool<Item> | null = null;
  #anchor: { readonly mark: Mark<Item>; readonly offset: number } | null = null;
  #top: { readonly row: number; readonly offset: number } | null = null;

  constructor(host: CollectionBodyHost<Item>) {
    super({ frame: ZERO_RECT, autoscrollsInDrags: true });
    this.#host = host;
    this.#overlay.drawDrop = (context) => host.drags.draw(context);
    this.subviews = [this.#pane, this.#overlay];
    this.whileInWindow(() => () => this.#pool?.rest());
  }

  set rubberBand(rubberBand: Rect | null) {
    this.#overlay.rubberBand = rubberBand;
    this.#overlay.parts.revise();
  }

  /** By row. */
  get cellViews(): Map<number, View> {
    return this.#pool?.views ?? new Map();
  }

  /** Redraws what has changed. */
  override invalidateDisplay(): void {
    this.#parts.revise();
    this.#overlay.parts.revise();
  }

  /** Drops the views, since another function is to make them. */
  forgetCells(): void {
    this.#pool?.rest();
    this.#pool = null;
  }

  refillCells(): void {
    this.#pool?.invalidate();
  }

  /** Call before the items or their layout change, to keep those that show where they are. */
  keepScrollPosition(): void {
    const { tree } = this.#host;
    const top = this.#top;
    this.#top = null;
    if (top && top.row < tree.root.size)
      this.#anchor = { mark: tree.mark(top.row, false), offset: top.offset };
  }

  holdFocusedCell(): void {
    this.#pool?.holdFocused();
  }

  /** Returns the rows from the first that shows to the last. */
  layOut(): IndexRange {
    const { owner, scrollView, tree, geometry, makePool } = this.#host;
    const { itemLayout } = geometry;
    const { width, height } = scrollView.viewport;
    this.frame = { ...ORIGIN, width, height: Math.max(height, itemLayout.height) };
    const anchor = this.#anchor;
    this.#anchor = null;
    tree.release(anchor?.mark ?? null);
    if (anchor)
      scrollView.correctScrollOffset({
        x: scrollView.scrollOffset.x,
        y: Math.max(0, itemLayout.rectOf(anchor.mark.nearestRow).y - anchor.offset),
      });

    const visible = { x: 0, y: scrollView.scrollOffset.y, width, height };
    const { first, last } = (this.shownRows = itemLayout.rowsIn(visible));
    this.#top =
      first >= 0 && visible.y > 0
        ? { row: first, offset: itemLayout.rectOf(first).y - visible.y }
        : null;
    const range = { start: Math.max(0, first), end: last + 1 };
    tree.show(range);
    const pool = (this.#pool ??= makePool(() => owner.cell?.() as RecycledCell<Item>, 'its items'));
    pool.assign(this.shownRows);
    for (const [row, view] of pool.views)
      view.frame = insetRect(itemLayout.rectOf(row), 0, RING_ROOM);
    const block = itemLayout.blockAt(visible.y);
    const header = block?.hasHeader ? itemLayout.headerRect(block, visible.y) : null;
    this.#pane.cover(
      header ? intersectRects(visible, { ...visible, y: header.y + header.height }) : visible,
    );
    this.#pane.setViews([...pool.views.values()]);
    this.#overlay.frame = this.bounds;
    this.#overlay.visible = visible;
    this.invalidateDisplay();
    return range;
  }

  override draw(context: DrawingContext): void {
    this.#parts.draw(context, () => {
      this.#drawItems(context);
      if (this.#host.tree.shape.titleOf) this.#drawHeaders(context);
    });
  }

  #drawItems(context: DrawingContext): void {
    const { selection, geometry, highlights } = this.#host;
    const { itemLayout } = geometry;
    const { hasFocus, menuRow } = highlights;
    const { rows, cursor } = selection;
    const color = highlights.isSelectionActive ? 'textSelection' : 'inactiveSelection';
    for (const row of this.shownRows) {
      const fill = rows.has(row) ? color : null;
      const isMissing = !this.#pool?.viewAt(row);
      const hasRing = row === menuRow || (row === cursor && hasFocus && (!fill || rows.count > 1));
      if (!fill && !isMissing && !hasRing) continue;
      const rect = itemLayout.rectOf(row);
      const { x, y, width, height } = rect;
      this.#parts.keep(row, [x, y, width, height, fill, isMissing, hasRing], () => {
        if (fill) context.fillRect(rect, fill, { radius: RADIUS });
        if (isMissing)
          context.fillRect(insetRect(rect, RING_ROOM), 'hoverTint', { radius: RADIUS - 2 });
        if (hasRing) drawRing(context, rect, RADIUS);
      });
    }
  }

  #drawHeaders(context: DrawingContext): void {
    const { geometry, titleOf } = this.#host;
    const { itemLayout, visibleRect } = geometry;
    for (const block of itemLayout.blocksIn(visibleRect.y, visibleRect.height)) {
      const row = block.firstRow - 1;
      const [rect, title] = [itemLayout.headerRect(block, visibleRect.y), titleOf(row)];
      this.#parts.keep(row, [rect.y, rect.width, title], () =>
        drawGroupHeader(context, rect, title, TITLE_PADDING),
      );
    }
  }
}
