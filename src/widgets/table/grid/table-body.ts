import { isEmpty, unionRects, ZERO_RECT, type Rect } from '../../../core/geometry.js';
import { isSameValue } from '../../../model/markers.js';
import { untracked } from '../../../model/signals.js';
import type { DrawingContext } from '../../../render/drawing-context.js';
import { KeptParts } from '../../../view/tree/kept-parts.js';
import { View } from '../../../view/tree/view.js';
import type { ColumnView } from '../column-view.js';
import {
  BODY_RECT,
  CELL_CURSOR,
  CELL_VIEWS,
  COLUMN_SET,
  DRAGS,
  HAS_KEYBOARD,
  HAS_ROW_FOCUS,
  IS_SOURCE_LIST,
  MENU_ROW,
  MOTION,
  READER,
  SELECTION,
  SPANS,
  STATUS,
  TITLE_OF_ROW,
  TREE,
  VIEWPORT,
} from '../internal-keys.js';
import { drawGroupHeader } from '../shared/shared-look.js';
import type { ColumnPane } from './column-spans.js';
import { RowCache } from './row-cache.js';
import type { PaintedRow } from './row-motion.js';
import { RowPainter, type RowMarks, type RowScene } from './row-painter.js';
import type { RowContent } from './row-reader.js';

const NO_ROWS = { start: 0, end: 0 };

/**
 * The rows. It is as large as all of them together, and draws those that show. Every change
 * reaches the screen the same way: the cache is told what may be stale, the body draws again from
 * the cache, and its kept parts find what differs.
 */
export class TableBody<Item> extends View {
  readonly cache: RowCache<Item>;
  readonly #table: ColumnView<Item>;
  readonly #parts = new KeptParts(this, () => this.cache.keepOnly(NO_ROWS));
  /** What all the parts depend on, as of the last layout. */
  #basis: readonly unknown[] = [];
  #paneCount = 0;

  constructor(table: ColumnView<Item>) {
    super({ frame: ZERO_RECT, autoscrollsInDrags: true });
    this.#table = table;
    this.cache = new RowCache(table[READER], (row, isHead) =>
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
    const { start, end } = this.#table[VIEWPORT].shownRows;
    const isDrawn = (row >= start && row < end) || this.#table[MOTION].progress < 1;
    for (let pane = 0; isDrawn && pane < this.#paneCount; pane++)
      this.#parts.revisePart([pane, row]);
    this.invalidateSemantics();
  }

  /** Call after layout. */
  followViewport(): void {
    const table = this.#table;
    const {
      [BODY_RECT]: visible,
      [VIEWPORT]: viewport,
      [COLUMN_SET]: columnSet,
      isEnabled,
      [IS_SOURCE_LIST]: isSourceList,
    } = table;
    const room = [visible.width, visible.height, columnSet.edges, columnSet.frozenCount];
    const basis = [...room, isEnabled, isSourceList, table.showsGridLines];
    if (!isSameValue(basis, this.#basis)) super.invalidateDisplay();
    this.#basis = basis;
    const sticky = viewport.stickyHeader(visible)?.row ?? -1;
    this.cache.keptColumn = table[CELL_CURSOR].index;
    this.cache.keepOnly(viewport.shownRows, [table[SELECTION].cursor, sticky]);
    this.#parts.revise();
  }

  override draw(context: DrawingContext): void {
    const table = this.#table;
    const {
      [MOTION]: motion,
      [BODY_RECT]: visible,
      [SPANS]: spans,
      isEnabled,
      [IS_SOURCE_LIST]: isSourceList,
      showsGridLines,
    } = table;
    const { indices } = spans;
    const parts = this.#parts;
    if (isEmpty(visible) || indices.length === 0) return parts.draw(context, () => {});
    const rows = this.#readRows(indices, visible);
    motion.didPaint(rows, visible);
    const style = { isEnabled, isSourceList, showsGridLines };
    // A controller's selection is observable, but follows every change to its rows as well.
    const marks = untracked(() => this.#marks);
    const contentOf = (painted: PaintedRow<Item>): RowContent<Item> => {
      if (painted.row >= 0) painted.content = this.cache.read(painted.row, indices);
      this.#reportFailure();
      return painted.content;
    };
    const scene = { owner: this, context, parts, style, marks, contentOf };
    const { panes } = spans;
    this.#paneCount = panes.length;
    parts.draw(context, () =>
      panes.forEach((pane, at) =>
        parts.keep(at, null, () => this.#drawPane(scene, pane, rows), pane.frame),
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
    const { [VIEWPORT]: viewport, [MOTION]: motion, [TREE]: tree } = this.#table;
    const { geometry, shownRows } = viewport;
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
  #drawPane(scene: RowScene<Item>, pane: ColumnPane, rows: readonly PaintedRow<Item>[]): void {
    const table = this.#table;
    const { [VIEWPORT]: viewport, [MOTION]: motion, [DRAGS]: drags } = table;
    const { context, parts } = scene;
    const painter = new RowPainter<Item>(scene, pane);
    if (table.showsStripes && table[TREE].count > 0)
      parts.keep('stripes', null, () => this.#drawStripes(scene, pane));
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

    const sticky = viewport.stickyHeader(pane.viewport);
    if (sticky) {
      const [{ rect }, title] = [sticky, table[TITLE_OF_ROW](sticky.row)];
      parts.keep('sticky', [rect.x, rect.y, rect.height, title], () =>
        drawGroupHeader(context, rect, title),
      );
    }
    if (drags.hasIndicator) pane.drawInPlace(context, () => drags.draw(context));
  }

  #drawStripes({ context, parts }: RowScene<Item>, pane: ColumnPane): void {
    const { geometry } = this.#table[VIEWPORT];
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

  get #marks(): RowMarks {
    const table = this.#table;
    const {
      [SELECTION]: selection,
      [CELL_CURSOR]: cellCursor,
      [HAS_ROW_FOCUS]: hasRowFocus,
      [MENU_ROW]: menuRow,
    } = table;
    const isByCell = table.selectionMode === 'cells';
    const isActive = table[HAS_KEYBOARD] || table.keepsSelectionActive;
    // Views in cells keep their own colours, which need a quiet background.
    const active = isByCell ? 'tokenFill' : table[CELL_VIEWS].hasAny ? 'textSelection' : 'accent';
    return {
      selected: selection.rows,
      fill: isActive ? active : 'inactiveSelection',
      span: isByCell ? cellCursor.span : null,
      cursor: selection.cursor,
      cursorColumn: cellCursor.index,
      hasRowFocus,
      menuRow,
    };
  }

  #warnOfMissingValues(rows: readonly PaintedRow<Item>[]): void {
    const first = rows.find(({ content }) => content.kind === 'item');
    first?.content.cells.forEach(({ column, value }, at) => {
      if (value !== undefined) return;
      if (rows.every(({ content }) => content.cells[at]?.value === undefined)) {
        this.#table[STATUS].warn(
          `has no value in any cell that shows of its column "${column.id}". Check the column's value or key, and return null for a cell that is meant to be empty.`,
        );
      }
    });
  }
}
