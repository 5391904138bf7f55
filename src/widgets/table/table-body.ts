import { insetRect, intersectRects, isEmpty, ZERO_RECT, type Rect } from '../../core/geometry.js';
import type { DrawingContext } from '../../render/drawing-context.js';
import type { SemanticPart } from '../../view/semantics.js';
import { View } from '../../view/view.js';
import { FAILED_CELL, type TableGrid } from './table-grid.js';

export const CELL_PADDING = 8;

/** What the body and header need of their table. */
export interface TableState<Item> {
  grid(): TableGrid<Item>;
  selectedRow(): number;
  /** The row whose context menu is open, or -1. */
  menuRow(): number;
  showsStripes(): boolean;
  isEnabled(): boolean;
  hasFocus(): boolean;
  /** The part of the body that shows, in the body's coordinates. */
  visibleRect(): Rect;
}

/** The rows. It is as large as all of them together, and draws those that show, with no subviews. */
export class TableBody<Item> extends View {
  readonly #table: TableState<Item>;

  constructor(table: TableState<Item>) {
    super({ frame: ZERO_RECT, autoscrollsInDrags: true });
    this.#table = table;
  }

  rowRect(row: number): Rect {
    const { rows } = this.#table.grid();
    return { x: 0, y: rows.topOf(row), width: this.bounds.width, height: rows.rowHeight };
  }

  override draw(context: DrawingContext): void {
    const grid = this.#table.grid();
    const visible = this.#table.visibleRect();
    const { direction } = context;
    if (isEmpty(visible)) return;
    const { start, end } = grid.rows.slotsIn(visible.y, visible.height);
    const indices = grid.columnsIn(visible, this.bounds, direction);
    const selectedRow = this.#table.selectedRow();
    const selection = this.#table.hasFocus() ? 'accent' : 'inactiveSelection';
    const stripe = this.#table.showsStripes() ? 'alternateBackground' : null;
    const ink = this.#table.isEnabled() ? 'text' : 'disabledText';
    const errors: unknown[] = [];

    for (let row = start; row < end; row++) {
      const strip = this.rowRect(row);
      const fill = row === selectedRow ? selection : row % 2 === 1 ? stripe : null;
      if (fill) context.fillRect(intersectRects(strip, visible), fill);
      if (row >= grid.rows.count) continue;
      if (row === this.#table.menuRow()) {
        const ring = { ...strip, x: visible.x, width: visible.width };
        context.strokeRect(ring, 'focusRing', { width: 2, radius: 4 });
      }

      grid
        .textsOf(row, indices, (error) => errors.push(error))
        .forEach((text, at) => {
          const { alignment, font } = grid.columns.columns[indices[at]];
          const rect = insetRect(grid.cellRect(indices[at], strip, direction), CELL_PADDING, 0);
          const color = fill === 'accent' ? 'textOnAccent' : text === null ? 'dangerText' : ink;
          context.drawText(text ?? FAILED_CELL, rect, {
            color,
            alignment,
            font,
            verticalAlignment: 'center',
          });
        });
    }
    // One report a drawing is enough to find the fault, where one a cell would flood the log.
    if (errors.length > 0) this.reportError(errors[0]);
  }

  /** The rows that show, and the selected one, with frames in `owner`'s coordinates. */
  semanticRows(owner: View, select: (row: number) => void): SemanticPart[] {
    const grid = this.#table.grid();
    const visible = this.#table.visibleRect();
    const selectedRow = this.#table.selectedRow();
    const { start, end } = grid.rows.slotsIn(visible.y, visible.height);
    const indices = grid.columnsIn(visible, this.bounds, this.direction);
    const rows = new Set(selectedRow >= 0 ? [selectedRow] : []);
    for (let row = start; row < Math.min(end, grid.rows.count); row++) rows.add(row);

    return [...rows]
      .sort((a, b) => a - b)
      .map((row): SemanticPart => {
        const frame = this.convertRectTo(this.rowRect(row), owner);
        const parts = grid
          .textsOf(row, indices, () => {})
          .map((text, at): SemanticPart => ({
            role: 'gridcell',
            key: indices[at],
            name: text ?? FAILED_CELL,
            columnIndex: indices[at],
            frame: grid.cellRect(indices[at], frame, this.direction),
          }));
        const isSelected = row === selectedRow;
        const press = (): void => select(row);
        return {
          role: 'row',
          key: row,
          rowIndex: row + 1,
          frame,
          isSelected,
          isActive: isSelected,
          press,
          parts,
        };
      });
  }
}
