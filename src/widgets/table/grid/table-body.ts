import { isEmpty, unionRects, ZERO_RECT, type Rect } from '../../../core/geometry.js';
import { isSameValue } from '../../../model/markers.js';
import { untracked } from '../../../model/signals.js';
import type { DrawingContext } from '../../../render/drawing-context.js';
import { KeptParts } from '../../../view/tree/kept-parts.js';
import { View } from '../../../view/tree/view.js';
import type { ColumnSet } from '../columns/column-set.js';
import type { RowTree } from '../rows/row-tree.js';
import type { ItemDrags } from '../shared/item-drags.js';
import type { Notices } from '../shared/notices.js';
import { drawGroupHeader } from '../shared/shared-look.js';
import type { CellCursor } from './cell-cursor.js';
import type { ColumnPane } from './column-spans.js';
import type { RowBand } from './row-band.js';
import { RowCache } from './row-cache.js';
import type { RowMarks } from './row-marks.js';
import type { RowMotion, PaintedRow } from './row-motion.js';
import { RowPainter, type RowDrawing } from './row-painter.js';
import type { RowReader, RowContent } from './row-reader.js';

const NO_ROWS = { start: 0, end: 0 };

export interface TableBodyHost<Item> {
  readonly owner: {
    readonly isEnabled: boolean;
    readonly showsStripes: boolean;
    readonly showsGridLines: boolean;
  };
  readonly tree: RowTree<Item>;
  readonly columnSet: ColumnSet<Item>;
  readonly band: RowBand;
  readonly cellCursor: Pick<CellCursor<Item>, 'index' | 'row'>;
  readonly reader: Pick<RowReader<Item>, 'readHead' | 'readCell' | 'titleOf'>;
  readonly motion: Pick<
    RowMotion<Item>,
    'progress' | 'didPaint' | 'place' | 'slidingRows' | 'isArriving' | 'ghosts'
  >;
  readonly drags: Pick<ItemDrags<Item>, 'hasIndicator' | 'draw'>;
  readonly notices: Pick<Notices<Item>, 'warn'>;
  marks(): RowMarks;
}

/**
 * Draws one band of rows. It is as large as all of them together, and draws those that are visible.
 * The cache is told what may be stale, the body draws again from the cache, and its kept parts find
 * what differs.
 */
export class TableBody<Item> extends View {
  /** Whether the rows look like those of a sidebar. It takes effect at the next layout. */
  isSourceList = false;
  readonly cache: RowCache<Item>;
  readonly #host: TableBodyHost<Item>;
  readonly #parts = new KeptParts(this, () => this.cache.keepOnly(NO_ROWS));
  /** What all the parts depend on, as of the last layout. */
  #basis: readonly unknown[] = [];
  #paneCount = 0;

  constructor(host: TableBodyHost<Item>) {
    super({ frame: ZERO_RECT, autoscrollsInDrags: true });
    this.#host = host;
    this.cache = new RowCache(host.reader, (row, isHead) =>
      isHead ? this.#revise() : this.reviseRow(row),
    );
  }

  /** Reads every visible cell again, and redraws those that differ. */
  override invalidateDisplay(): void {
    this.cache.invalidateAll();
    this.#parts.revise();
  }

  /** Redraws those cells of a row that are stale in the cache, and turn out to differ. */
  reviseRow(row: number): void {
    const { band, motion } = this.#host;
    const { start, end } = band.shownRows;
    const isDrawn = (row >= start && row < end) || motion.progress < 1;
    for (let pane = 0; isDrawn && pane < this.#paneCount; pane++)
      this.#parts.revisePart([pane, row]);
    this.invalidateSemantics();
  }

  /** Call after layout. */
  followViewport(): void {
    const { owner, band, columnSet, cellCursor } = this.#host;
    const { visibleRect: visible } = band;
    const { isEnabled } = owner;
    const room = [visible.width, visible.height, columnSet.edges, columnSet.frozenCount];
    const basis = [...room, isEnabled, this.isSourceList, owner.showsGridLines];
    if (!isSameValue(basis, this.#basis)) super.invalidateDisplay();
    this.#basis = basis;
    const sticky = band.stickyHeader(visible)?.row ?? -1;
    this.cache.keptColumn = cellCursor.index;
    this.cache.keepOnly(band.shownRows, [cellCursor.row, sticky]);
    this.#parts.revise();
  }

  override draw(context: DrawingContext): void {
    const { owner, motion, band } = this.#host;
    const { visibleRect: visible, spans } = band;
    const { isEnabled, showsGridLines } = owner;
    const { indices } = spans;
    const parts = this.#parts;
    if (isEmpty(visible) || indices.length === 0) return parts.draw(context, () => {});
    const rows = this.#readRows(indices, visible);
    motion.didPaint(rows, visible);
    const style = { isEnabled, isSourceList: this.isSourceList, showsGridLines };
    // A controller's selection is observable, but follows every change to its rows as well.
    const marks = untracked(this.#host.marks);
    const contentOf = (painted: PaintedRow<Item>): RowContent<Item> => {
      if (painted.row >= 0) painted.content = this.cache.read(painted.row, indices);
      this.#reportFailure();
      return painted.content;
    };
    const drawing = { owner: this, context, parts, style, marks, contentOf };
    const { panes } = spans;
    this.#paneCount = panes.length;
    parts.draw(context, () =>
      panes.forEach((pane, at) =>
        parts.keep(at, null, () => this.#drawPane(drawing, pane, rows), pane.frame),
      ),
    );
    this.#warnOfMissingValues(rows);
    this.#reportFailure();
  }

  #revise(): void {
    this.#parts.revise();
    this.invalidateSemantics();
  }

  #reportFailure(): void {
    const failure = this.cache.takeFailure();
    if (failure) this.reportError(failure.error);
  }

  #readRows(indices: readonly number[], { x, width }: Rect): PaintedRow<Item>[] {
    const { band, motion, tree } = this.#host;
    const { geometry, shownRows } = band;
    const { count } = tree;
    const rows: PaintedRow<Item>[] = [];
    const add = (row: number): void => {
      if (row >= count) return;
      const top = geometry.topOf(row);
      const rect = motion.place(row, { x, y: top, width, height: geometry.heightOf(row) });
      rows.push({ row, rect, top, content: this.cache.read(row, indices) });
    };
    const sliding = [...motion.slidingRows].sort((a, b) => a - b);
    for (const row of sliding) if (row < shownRows.start) add(row);
    for (let row = shownRows.start; row < shownRows.end; row++) add(row);
    for (const row of sliding) if (row >= shownRows.end) add(row);
    return rows;
  }

  /** What spans the viewport, such as a section's header, is drawn in both panes. */
  #drawPane(drawing: RowDrawing<Item>, pane: ColumnPane, rows: readonly PaintedRow<Item>[]): void {
    const { owner, band, motion, drags, tree, reader } = this.#host;
    const { context, parts } = drawing;
    const painter = new RowPainter<Item>(drawing, pane);
    if (owner.showsStripes && tree.count > 0)
      parts.keep('stripes', null, () => this.#drawStripes(drawing, pane));
    const fade = (key: string, some: readonly PaintedRow<Item>[], share: number): void => {
      if (some.length === 0) return;
      const { y, height } = some.map(({ rect }) => rect).reduce(unionRects);
      const frame = { clip: pane.rowRect(y - 1, height + 2), opacity: share ** 2 };
      parts.keep(key, null, () => painter.draw(some), frame);
    };
    const isArriving = ({ row }: PaintedRow<Item>): boolean => motion.isArriving(row);
    if (motion.progress < 1) {
      fade('leaving', motion.ghosts, 1 - motion.progress);
      fade('arriving', rows.filter(isArriving), motion.progress);
    }
    painter.draw(motion.progress < 1 ? rows.filter((row) => !isArriving(row)) : rows);

    const sticky = band.stickyHeader(pane.viewport);
    if (sticky) {
      const [{ rect }, title] = [sticky, reader.titleOf(sticky.row)];
      parts.keep('sticky', [rect.x, rect.y, rect.height, title], () =>
        drawGroupHeader(context, rect, title),
      );
    }
    if (drags.hasIndicator) pane.drawInPlace(context, () => drags.draw(context));
  }

  #drawStripes({ context, parts }: RowDrawing<Item>, pane: ColumnPane): void {
    const { geometry } = this.#host.band;
    const { y, height } = pane.viewport;
    const [first, last] = [geometry.slotAt(y), geometry.slotAt(y + height)];
    for (let row = first + 1 - (first % 2); row <= last; row += 2) {
      const top = geometry.topOf(row);
      const rowHeight = geometry.heightOf(row);
      parts.keep(row, [top, rowHeight], () =>
        context.fillRect(pane.rowRect(top, rowHeight), 'alternateBackground'),
      );
    }
  }

  #warnOfMissingValues(rows: readonly PaintedRow<Item>[]): void {
    const first = rows.find(({ content }) => content.kind === 'item');
    first?.content.cells.forEach(({ column, value }, at) => {
      if (value !== undefined) return;
      if (rows.every(({ content }) => content.cells[at]?.value === undefined)) {
        this.#host.notices.warn(
          `has no value in any cell that shows of its column "${column.id}". Check the column's value or key, and return null for a cell that is meant to be empty.`,
        );
      }
    });
  }
}
