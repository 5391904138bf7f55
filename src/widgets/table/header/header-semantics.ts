import type { SemanticPart } from '../../../view/accessibility/semantics.js';
import type { View } from '../../../view/tree/view.js';
import type { Control } from '../../controls/control.js';
import type { ColumnSet } from '../columns/column-set.js';
import type { ColumnSorting } from '../columns/column-sorting.js';
import type { ColumnTools } from '../columns/column-tools.js';
import type { CellCursor } from '../grid/cell-cursor.js';
import type { ColumnSpans } from '../grid/column-spans.js';
import type { HeaderFocus } from './header-focus.js';

export interface HeaderSemanticsHost<Item> {
  readonly owner: Control;
  readonly columnSet: ColumnSet<Item>;
  readonly sorting: Pick<ColumnSorting<Item>, 'order' | 'canSortBy' | 'afterClick'>;
  readonly tools: Pick<ColumnTools<Item>, 'sortForUser'>;
  readonly cellCursor: Pick<CellCursor<Item>, 'index'>;
  readonly header: View & { readonly spans: ColumnSpans };
  readonly headerFocus: Pick<HeaderFocus, 'isInHeader'>;
}

/** The row of titles, with those of some columns. */
export function describeHeader<Item>(
  host: HeaderSemanticsHost<Item>,
  indices: readonly number[],
): SemanticPart {
  const { owner, header, sorting, columnSet, tools, headerFocus, cellCursor } = host;
  const { spans } = header;
  const parts = indices.map((index): SemanticPart => {
    const column = columnSet.shown[index];
    const key = sorting.order.find((each) => each.column === column.id);
    const canSort = owner.isEnabled && sorting.canSortBy(column);
    return {
      role: 'columnheader',
      key: index,
      name: column.name,
      columnIndex: index,
      sortOrder: key && (key.ascending ? 'ascending' : 'descending'),
      isActive: headerFocus.isInHeader && index === cellCursor.index,
      press: canSort ? () => tools.sortForUser(sorting.afterClick(column, false)) : undefined,
      frame: header.convertRectTo(spans.cellRect(index, header.bounds), owner),
    };
  });
  return { role: 'row', key: 'header', rowIndex: 0, frame: header.frame, parts };
}
