import {
  fromLeading,
  insetRect,
  isEmpty,
  rectsEqual,
  unionRects,
  ZERO_RECT,
  type Rect,
} from '../../../core/geometry.js';
import type { DisplayList } from '../../../render/display-list.js';
import type { DrawingContext } from '../../../render/drawing-context.js';
import type { Recorder } from '../../../render/recorder.js';
import type { Font } from '../../../text/font.js';
import { KeptParts } from '../../../view/kept-parts.js';
import type { Color } from '../../../view/theme.js';
import { NODE } from '../../../view/view-node.js';
import { View } from '../../../view/view.js';
import type { ColumnView } from '../column-view.js';
import { CELL_PADDING, drawGroupHeader, drawRing } from '../shared/shared-look.js';
import { drawCell, indentOf } from './cell-painter.js';
import type { ColumnSpans, Region } from './column-spans.js';
import type { PaintedRow } from './row-motion.js';

const GROUP_FONT: Font = Object.freeze({ size: 11, weight: 600 });
const SOURCE_LIST_INSET = 6;

/** A row with its cells recorded, once for each region of the columns. */
interface RecordedRow<Item> extends PaintedRow<Item> {
  readonly cells: readonly DisplayList[];
}

/** The rows. It is as large as all of them together, and draws those that show. */
export class TableBody<Item> extends View {
  readonly #table: ColumnView<Item>;
  readonly #kept = new KeptParts(() => (this.invalidateDisplay(), this.invalidateSemantics()));
  /** As of the last layout. */
  #shown: {
    readonly visible: Rect;
    readonly sticky: Rect | null;
    readonly revision: number;
  } | null = null;

  constructor(table: ColumnView<Item>) {
    super({ frame: ZERO_RECT, autoscrollsInDrags: true });
    this.#table = table;
    this[NODE].keptParts = this.#kept;
  }

  /** Call after layout. A scroll up or down leaves the rows that stay in sight as they were recorded. */
  followViewport(): void {
    const { bodyRect: visible, viewport } = this.#table;
    const before = this.#shown;
    const sticky = viewport.stickyHeader(visible)?.rect ?? null;
    const { revision } = viewport.geometry;
    this.#shown = { visible, sticky, revision };
    if (
      before?.revision !== revision ||
      !rectsEqual(before.visible, { ...visible, y: before.visible.y })
    )
      return this.invalidateDisplay();
    if (before.visible.y !== visible.y)
      this[NODE].extendPicture(
        [before.sticky, sticky].flatMap((rect) => (rect ? insetRect(rect, 0, -1) : [])),
      );
  }

  override draw(context: DrawingContext): void {
    const table = this.#table;
    const { viewport, motion, bodyRect: visible, spans } = table;
    const { count } = table.tree;
    const { start, end } = viewport.shownRows;
    const { frozen, scrolling } = spans;
    const indices = [...frozen.indices, ...scrolling.indices];
    if (isEmpty(visible) || indices.length === 0) return;
    const numbers = [...motion.slidingRows].filter((row) => row < start || row >= end);
    for (let row = start; row < end; row++) numbers.push(row);

    const recorder = context as Recorder;
    const regions = frozen.indices.length > 0 ? [scrolling, frozen] : [scrolling];
    const record = (painted: PaintedRow<Item>): RecordedRow<Item> => ({
      ...painted,
      cells: regions.map((region) =>
        recorder.recordApart(() =>
          context.withClip({ ...painted.rect, x: region.rect.x, width: region.rect.width }, () =>
            this.#drawCells(context, painted, region, spans),
          ),
        ),
      ),
    });
    const errors: unknown[] = [];
    const rows = numbers
      .filter((row) => row < count)
      .sort((a, b) => a - b)
      .map((row) =>
        this.#kept.take(row, () =>
          record({
            row,
            rect: motion.place(row, viewport.stripOf(row, visible)),
            content: table.reader.read(row, indices, (error) => errors.push(error)),
          }),
        ),
      );
    motion.didPaint(rows, visible);

    if (table.showsStripes && count > 0) this.#drawStripes(context, visible);
    const draw = (some: readonly RecordedRow<Item>[]): void =>
      this.#drawRows(recorder, some, frozen, spans);
    if (motion.progress < 1) {
      context.withOpacity((1 - motion.progress) ** 2, () => draw(motion.ghosts.map(record)));
      context.withOpacity(motion.progress ** 2, () =>
        draw(rows.filter(({ row }) => motion.isArriving(row))),
      );
    }
    draw(rows.filter(({ row }) => !motion.isArriving(row)));
    const sticky = viewport.stickyHeader(visible);
    if (sticky) drawGroupHeader(context, sticky.rect, table.titleOfRow(sticky.row));
    table.drags.draw(context);

    this.#warnOfMissingValues(rows);
    // One report a drawing is enough to find the fault, where one a cell would flood the log.
    if (errors.length > 0) this.reportError(errors[0]);
  }

  #drawStripes(context: DrawingContext, visible: Rect): void {
    const { viewport } = this.#table;
    const last = viewport.geometry.slotAt(visible.y + visible.height);
    const first = viewport.geometry.slotAt(visible.y);
    for (let row = first + 1 - (first % 2); row <= last; row += 2)
      context.fillRect(viewport.stripOf(row, visible), 'alternateBackground');
  }

  #drawRows(
    context: Recorder,
    rows: readonly RecordedRow<Item>[],
    frozen: Region,
    spans: ColumnSpans,
  ): void {
    const table = this.#table;
    const { rows: selected, cursor } = table.selection;
    const fill = this.#selectionColor;
    const isByCell = table.selectionMode === 'cells';
    for (const { row, rect } of isByCell ? [] : rows) {
      if (selected.has(row))
        context.fillRect(this.#plateOf(rect), fill, { radius: table.isSourceList ? 6 : 0 });
    }
    for (const { cells } of rows) for (const list of cells) context.addList(list);

    const { hairline, direction } = context;
    const { menuRow } = table;
    for (const painted of rows) {
      const { row, rect, content } = painted;
      if (frozen.indices.length > 0) {
        const edge = { ...rect, x: frozen.rect.width - hairline, width: hairline };
        context.fillRect(fromLeading(edge, rect, direction), 'controlBorder');
      }
      if (content.kind !== 'item') this.#drawStandIn(context, painted, spans);
      const isPointed = row === cursor && !isByCell && !selected.has(row) && table.hasRowFocus;
      if (row >= 0 && (row === menuRow || isPointed)) drawRing(context, this.#plateOf(rect));
    }
  }

  #drawCells(
    context: DrawingContext,
    { row, rect, content }: PaintedRow<Item>,
    region: Region,
    spans: ColumnSpans,
  ): void {
    const table = this.#table;
    const { isEnabled, showsGridLines } = table;
    const { rows: selected, cursor } = table.selection;
    const { hairline, direction } = context;
    const fill = this.#selectionColor;
    const span = table.selectionMode === 'cells' ? table.cellCursor.span : null;
    const [first, last] = [region.indices[0], region.indices[region.indices.length - 1]];
    if (region.indices.length === 0) return;
    const isSelected = selected.has(row);
    if (span && isSelected && span.start <= last && span.end > first) {
      const ends = [Math.max(span.start, first), Math.min(span.end - 1, last)];
      context.fillRect(
        unionRects(spans.cellRect(ends[0], rect), spans.cellRect(ends[1], rect)),
        fill,
      );
    }
    const look = { isEmphasized: isSelected && fill === 'accent', isEnabled };
    for (const cell of content.cells) {
      if (cell.index < first || cell.index > last) continue;
      const box = spans.cellRect(cell.index, rect);
      drawCell(context, this, cell, content, box, look);
      if (!showsGridLines) continue;
      context.fillRect(
        fromLeading({ ...box, x: box.width - hairline, width: hairline }, box, direction),
        'separator',
      );
      context.fillRect({ ...box, y: box.y + box.height - hairline, height: hairline }, 'separator');
    }
    const active = span && row >= 0 && row === cursor ? table.cellCursor.index : -1;
    if (active < first || active > last) return;
    if (table.hasRowFocus) drawRing(context, spans.cellRect(active, rect), 2);
    else context.strokeRect(spans.cellRect(active, rect), 'strongBorder', { radius: 2 });
  }

  /** A row with no cells: a group, or one that has not come. */
  #drawStandIn(
    context: DrawingContext,
    { row, rect, content }: PaintedRow<Item>,
    spans: ColumnSpans,
  ): void {
    const { kind, title = '', depth, place } = content;
    const indent = CELL_PADDING + (kind === 'group' ? SOURCE_LIST_INSET - 2 : indentOf(depth));
    const room = fromLeading(
      { ...rect, x: indent, width: Math.max(0, rect.width - indent - CELL_PADDING) },
      rect,
      context.direction,
    );
    if (kind === 'group' && !this.#table.isSourceList) return drawGroupHeader(context, rect, title);
    if (kind === 'group')
      return context.drawText(title, insetRect(room, 0, 3), {
        font: GROUP_FONT,
        color: 'secondaryText',
        verticalAlignment: 'bottom',
      });
    if (kind === 'failed' || place.branch.list.loader?.arrival) {
      const isEmphasized = this.#table.selection.rows.has(row) && this.#selectionColor === 'accent';
      return context.drawText(title, room, {
        color: isEmphasized ? 'textOnAccent' : 'secondaryText',
        verticalAlignment: 'center',
      });
    }
    for (const index of spans.indices) {
      const box = insetRect(
        spans.cellRect(index, rect),
        CELL_PADDING,
        Math.max(0, rect.height / 2 - 4),
      );
      // Bars of unlike lengths read as text that is on its way.
      const width = box.width * (0.5 + ((Math.abs(row) * 7 + index * 3) % 5) / 10);
      context.fillRect(fromLeading({ ...box, x: 0, width }, box, context.direction), 'hoverTint', {
        radius: 4,
      });
    }
  }

  #plateOf(rect: Rect): Rect {
    return this.#table.isSourceList ? insetRect(rect, SOURCE_LIST_INSET, 0) : rect;
  }

  /** Views in cells keep their own colours, which need a quiet background. */
  get #selectionColor(): Color {
    const table = this.#table;
    if (!table.hasKeyboard && !table.keepsSelectionActive) return 'inactiveSelection';
    return table.selectionMode === 'cells'
      ? 'tokenFill'
      : table.cellViews.hasAny
        ? 'textSelection'
        : 'accent';
  }

  #warnOfMissingValues(rows: readonly PaintedRow<Item>[]): void {
    const filled = rows
      .filter(({ content }) => content.kind === 'item')
      .map(({ content }) => content.cells);
    filled[0]?.forEach(({ column }, at) => {
      if (filled.every((cells) => cells[at].value === undefined)) {
        this.#table.status.warn(
          `has no value in any cell that shows of its column "${column.id}". Check the column's value or key, and return null for a cell that is meant to be empty.`,
        );
      }
    });
  }
}
