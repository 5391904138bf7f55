import { fromLeading, insetRect, unionRects, type Rect } from '../../../core/geometry.js';
import type { DrawingContext } from '../../../render/drawing-context.js';
import type { Font } from '../../../text/font.js';
import type { KeptParts } from '../../../view/tree/kept-parts.js';
import type { View } from '../../../view/tree/view.js';
import { CELL_PADDING, drawGroupHeader, drawRing } from '../shared/shared-look.js';
import { drawCell, indentOf } from './cell-painter.js';
import type { ColumnPane } from './column-spans.js';
import type { RowMarks } from './row-marks.js';
import type { PaintedRow } from './row-motion.js';
import type { RowContent } from './row-reader.js';

const GROUP_FONT: Font = Object.freeze({ size: 11, weight: 600 });
const SOURCE_LIST_INSET = 6;

/** What a table's rows look like as a whole. Parts that were drawn in another style cannot be used. */
export interface RowStyle {
  readonly isEnabled: boolean;
  readonly isSourceList: boolean;
  readonly showsGridLines: boolean;
}

/** One drawing of a table's rows. */
export interface RowDrawing<Item> {
  readonly owner: View;
  readonly context: DrawingContext;
  readonly parts: KeptParts;
  readonly style: RowStyle;
  readonly marks: RowMarks;
  /** What a row shows now. Its cells may be drawn again by themselves, long after the rest. */
  contentOf(row: PaintedRow<Item>): RowContent<Item>;
}

/** Draws rows in one pane of the columns, as kept parts. */
export class RowPainter<Item> {
  readonly #drawing: RowDrawing<Item>;
  readonly #pane: ColumnPane;

  constructor(drawing: RowDrawing<Item>, pane: ColumnPane) {
    this.#drawing = drawing;
    this.#pane = pane;
  }

  /** Each layer is drawn for all rows before the next, which needs the fewest draw calls. */
  draw(rows: readonly PaintedRow<Item>[]): void {
    const { parts, marks } = this.#drawing;
    if (marks.selected.count > 0)
      parts.keep('selection', null, () => rows.forEach((row) => this.#drawSelection(row)));
    rows.forEach((row, at) => this.#drawCells(row, row.row < 0 ? -1 - at : row.row));
    parts.keep('over', null, () =>
      rows.forEach((row, at) => this.#drawOver(row, row.row < 0 ? -1 - at : row.row)),
    );
  }

  #drawSelection({ row, rect: { y, height } }: PaintedRow<Item>): void {
    const { style, marks } = this.#drawing;
    const pane = this.#pane;
    if (!marks.selected.has(row)) return;
    const strip = style.isSourceList ? this.#highlightRect(y, height) : pane.rowRect(y, height);
    if (!marks.cells) return this.#fillSelected(row, strip, style.isSourceList ? 6 : 0);
    marks.cells.columnsIn(row).forEach(({ start, end }, at) => {
      const [first, last] = [Math.max(start, pane.start), Math.min(end, pane.end) - 1];
      if (first > last) return;
      const rect = unionRects(pane.cellRect(first, strip), pane.cellRect(last, strip));
      this.#fillSelected(at === 0 ? row : `${row} ${at}`, rect, 0);
    });
  }

  #fillSelected(key: number | string, rect: Rect, radius: number): void {
    const { context, parts, marks } = this.#drawing;
    const { fill } = marks;
    parts.keep(key, [rect.x, rect.y, rect.width, rect.height, fill, radius], () =>
      context.fillRect(rect, fill, { radius }),
    );
  }

  /** The cells are recorded where the row rests, so that sliding it only moves them. */
  #drawCells(painted: PaintedRow<Item>, key: number): void {
    const { row, rect, top } = painted;
    const { owner, context, parts, style, marks } = this.#drawing;
    const pane = this.#pane;
    if (painted.content.kind !== 'item') return;
    const { height } = rect;
    const isEmphasized = marks.fill === 'accent' && marks.selected.has(row);
    const drawAll = (): void => {
      const content = this.#drawing.contentOf(painted);
      const { cells, depth, isExpanded } = content;
      const strip = pane.rowRect(top, height);
      const look = { isEmphasized, isEnabled: style.isEnabled };
      for (const cell of cells) {
        if (cell.index < pane.start || cell.index >= pane.end) continue;
        parts.keep(cell.index, [cell, top, height, isEmphasized, depth, isExpanded], () => {
          const box = pane.cellRect(cell.index, strip);
          drawCell(context, owner, cell, content, box, look);
          if (style.showsGridLines) drawGridLines(context, box);
        });
      }
    };
    parts.keep(key, [painted.content, top, isEmphasized], drawAll, {
      clip: pane.rowRect(rect.y, height),
      offset: rect.y === top ? undefined : { x: 0, y: rect.y - top },
    });
  }

  /** What lies over a row's cells, or stands in for them. */
  #drawOver(painted: PaintedRow<Item>, key: number): void {
    const { context, parts, marks } = this.#drawing;
    const pane = this.#pane;
    const { row, rect, content } = painted;
    const { y, height } = rect;
    const { cells, cursorColumn, hasRowFocus } = marks;
    const isCursor = row >= 0 && row === marks.cursor;
    const isSelected = (isCursor || content.kind !== 'item') && marks.selected.has(row);
    if (isCursor && cells && cursorColumn >= pane.start && cursorColumn < pane.end) {
      parts.keep('cursor', [cursorColumn, y, height, hasRowFocus], () => {
        const box = pane.cellRect(cursorColumn, rect);
        if (hasRowFocus) drawRing(context, box, 2);
        else context.strokeRect(box, 'strongBorder', { radius: 2 });
      });
    }
    const isPointed = isCursor && !cells && !isSelected && hasRowFocus;
    const hasRing = isPointed || (row >= 0 && row === marks.menuRow);
    if (!pane.isFrozen && !hasRing && content.kind === 'item') return;

    const standIn = content.kind === 'item' ? null : content;
    const isEmphasized = isSelected && marks.fill === 'accent';
    parts.keep(key, [pane.viewport.x, y, height, standIn, isEmphasized, hasRing], () => {
      const { hairline, direction } = context;
      const strip = pane.viewportRect(y, height);
      if (pane.isFrozen) {
        const edge = { ...strip, x: pane.frame.clip.width - hairline, width: hairline };
        context.fillRect(fromLeading(edge, strip, direction), 'controlBorder');
      }
      if (standIn) this.#drawStandIn(painted, strip, isEmphasized);
      if (hasRing) drawRing(context, this.#highlightRect(y, height));
    });
  }

  /** A row with no cells: a group, or one that has not come. */
  #drawStandIn({ row, content }: PaintedRow<Item>, rect: Rect, isEmphasized: boolean): void {
    const { context, style } = this.#drawing;
    const pane = this.#pane;
    const { kind, title = '', depth, place } = content;
    const indent = CELL_PADDING + (kind === 'group' ? SOURCE_LIST_INSET - 2 : indentOf(depth));
    const room = fromLeading(
      { ...rect, x: indent, width: Math.max(0, rect.width - indent - CELL_PADDING) },
      rect,
      context.direction,
    );
    if (kind === 'group' && !style.isSourceList) return drawGroupHeader(context, rect, title);
    if (kind === 'group')
      return context.drawText(title, insetRect(room, 0, 3), {
        font: GROUP_FONT,
        color: 'secondaryText',
        verticalAlignment: 'bottom',
      });
    if (kind === 'failed' || place.branch.list.loader?.arrival) {
      return context.drawText(title, room, {
        color: isEmphasized ? 'textOnAccent' : 'secondaryText',
        verticalAlignment: 'center',
      });
    }
    for (let index = pane.start; index < pane.end; index++) {
      const box = insetRect(
        pane.cellRect(index, rect),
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

  #highlightRect(y: number, height: number): Rect {
    const rect = this.#pane.viewportRect(y, height);
    return this.#drawing.style.isSourceList ? insetRect(rect, SOURCE_LIST_INSET, 0) : rect;
  }
}

function drawGridLines(context: DrawingContext, box: Rect): void {
  const { hairline, direction } = context;
  const side = { ...box, x: box.width - hairline, width: hairline };
  context.fillRect(fromLeading(side, box, direction), 'separator');
  context.fillRect({ ...box, y: box.y + box.height - hairline, height: hairline }, 'separator');
}
