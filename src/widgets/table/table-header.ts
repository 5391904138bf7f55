import { insetRect, ZERO_RECT, type Rect } from '../../core/geometry.js';
import { textOf } from '../../model/binding-types.js';
import type { DrawingContext } from '../../render/drawing-context.js';
import type { Font } from '../../text/font.js';
import type { SemanticPart } from '../../view/semantics.js';
import { View } from '../../view/view.js';
import { drawBottomRule } from '../controls/button-look.js';
import { CELL_PADDING, type TableBody, type TableState } from './table-body.js';

export const HEADER_HEIGHT = 28;

const TITLE_FONT: Font = Object.freeze({ size: 12, weight: 600 });
const DIVIDER_INSET = 7;

/** The column titles. They follow the body sideways. */
export class TableHeader<Item> extends View {
  readonly #table: TableState<Item>;
  readonly #body: TableBody<Item>;

  constructor(table: TableState<Item>, body: TableBody<Item>) {
    super({ frame: ZERO_RECT, clipsToBounds: true, background: 'contentBackground' });
    this.#table = table;
    this.#body = body;
  }

  override draw(context: DrawingContext): void {
    const { hairline, direction } = context;
    for (const { index, rect } of this.#cells()) {
      const { title = '', alignment } = this.#table.grid().columns.columns[index];
      const style = { font: TITLE_FONT, color: 'secondaryText', alignment };
      context.drawText(textOf(title), insetRect(rect, CELL_PADDING, 0), {
        ...style,
        verticalAlignment: 'center',
      });
      const x = direction === 'rtl' ? rect.x : rect.x + rect.width - hairline;
      context.fillRect({ ...insetRect(rect, 0, DIVIDER_INSET), x, width: hairline }, 'separator');
    }
    drawBottomRule(context, this);
  }

  /** With frames in the superview's coordinates. */
  semanticRow(): SemanticPart {
    const parts = this.#cells().map(({ index, rect }): SemanticPart => ({
      role: 'columnheader',
      key: index,
      name: textOf(this.#table.grid().columns.columns[index].title ?? ''),
      columnIndex: index,
      frame: this.convertRectTo(rect, this.superview),
    }));
    return { role: 'row', key: 'header', rowIndex: 0, frame: this.frame, parts };
  }

  #cells(): { index: number; rect: Rect }[] {
    const grid = this.#table.grid();
    const body = this.#body;
    const { x, width } = body.convertRectTo(body.bounds, this);
    const strip = { x, y: 0, width, height: this.bounds.height };
    return grid
      .columnsIn(this.bounds, strip, this.direction)
      .map((index) => ({ index, rect: grid.cellRect(index, strip, this.direction) }));
  }
}
