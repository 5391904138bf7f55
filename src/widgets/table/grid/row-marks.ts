import type { Color } from '../../../core/color-tokens.js';
import type { IndexSet } from '../../../core/index-set.js';
import type { HeaderFocus } from '../header/header-focus.js';
import type { Highlights } from '../shared/highlights.js';
import type { CellCursor } from './cell-cursor.js';
import type { CellViews } from './cell-views.js';
import type { SelectedCells } from './selected-cells.js';

/** What marks some rows out from the others. */
export interface RowMarks {
  readonly selected: IndexSet;
  readonly fill: Color;
  /** Null where rows are selected and not cells. */
  readonly cells: SelectedCells | null;
  readonly cursor: number;
  readonly cursorColumn: number;
  /** Whether the keys act on the cursor's row. */
  readonly hasRowFocus: boolean;
  readonly menuRow: number;
}

export interface RowMarksHost<Item> {
  readonly cellCursor: Pick<CellCursor<Item>, 'isByCell' | 'selected' | 'row' | 'index'>;
  readonly cellViews: Pick<CellViews<Item>, 'hasAny'>;
  readonly highlights: Pick<Highlights<Item>, 'hasFocus' | 'isSelectionActive' | 'menuRow'>;
  readonly headerFocus: Pick<HeaderFocus, 'isInHeader'>;
}

export function rowMarks<Item>({
  cellCursor,
  cellViews,
  highlights,
  headerFocus,
}: RowMarksHost<Item>): RowMarks {
  const { isByCell, selected } = cellCursor;
  // Views in cells keep their own colours, which need a quiet background.
  const active = isByCell ? 'tokenFill' : cellViews.hasAny ? 'textSelection' : 'accent';
  return {
    selected: selected.rows,
    fill: highlights.isSelectionActive ? active : 'inactiveSelection',
    cells: isByCell ? selected : null,
    cursor: cellCursor.row,
    cursorColumn: cellCursor.index,
    hasRowFocus: highlights.hasFocus && !headerFocus.isInHeader,
    menuRow: highlights.menuRow,
  };
}
