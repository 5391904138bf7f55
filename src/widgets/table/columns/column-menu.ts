import type { ToolkitKey } from '../../../model/locale/toolkit-strings.js';
import type { MenuEntry, MenuItem } from '../../../view/interaction/menu-model.js';
import { toolkitText } from '../../../view/tree/toolkit-text.js';
import type { View } from '../../../view/tree/view.js';
import type { ColumnSet } from './column-set.js';
import type { ColumnSorting } from './column-sorting.js';
import type { ColumnTools } from './column-tools.js';
import type { Column } from './column.js';

/** With more columns than this, the menu lists only the hidden ones, and only this many. */
const MOST_LISTED = 40;

export interface ColumnMenuHost<Item> {
  readonly owner: View & { readonly allowsColumnChanges: boolean };
  readonly columnSet: ColumnSet<Item>;
  readonly sorting: Pick<ColumnSorting<Item>, 'order' | 'canSortBy'>;
  readonly tools: Pick<
    ColumnTools<Item>,
    'sortForUser' | 'fit' | 'update' | 'updateEach' | 'reset'
  >;
}

/** The menu of a column's header. Past the last column it has only the items that need none. */
export function columnMenu<Item>(
  host: ColumnMenuHost<Item>,
  column: Column<Item> | undefined,
): MenuEntry[] {
  const { owner, columnSet, sorting, tools } = host;
  const { all, shown } = columnSet;
  const item = (id: string, action: () => void, rest?: Partial<MenuItem>): MenuItem => ({
    id,
    title: toolkitText(owner, `praline.${id}` as ToolkitKey),
    action,
    ...rest,
  });
  const sortItem = (id: string, sorted: Column<Item>, ascending: boolean): MenuItem => {
    const isChecked = sorting.order.some(
      (key) => key.column === sorted.id && key.ascending === ascending,
    );
    return item(id, () => tools.sortForUser(isChecked ? [] : [{ column: sorted.id, ascending }]), {
      isChecked,
    });
  };
  const groups: MenuEntry[][] = [];
  if (column && sorting.canSortBy(column))
    groups.push([
      sortItem('sortAscending', column, true),
      sortItem('sortDescending', column, false),
    ]);
  if (!owner.allowsColumnChanges) return groups.flat();

  if (column) {
    const { isFrozen } = columnSet.stateOf(column);
    groups.push([
      item('fitColumn', () => tools.fit([column])),
      item('freezeColumn', () => tools.update(column, { isFrozen: !isFrozen }), {
        isChecked: isFrozen,
      }),
      item('hideColumn', () => tools.update(column, { isHidden: true }), {
        isEnabled: shown.length > 1,
      }),
    ]);
  }
  const hidden = all.filter((each) => columnSet.stateOf(each).isHidden);
  const toggles = (all.length > MOST_LISTED ? hidden.slice(0, MOST_LISTED) : all).map(
    (each): MenuItem => {
      const isChecked = !columnSet.stateOf(each).isHidden;
      const action = (): void => tools.update(each, { isHidden: isChecked });
      return {
        id: `column:${each.id}`,
        title: each.name,
        isChecked,
        isEnabled: !isChecked || shown.length > 1,
        action,
      };
    },
  );
  const showAll = item(
    'showAllColumns',
    () => tools.updateEach(hidden, () => ({ isHidden: false })),
    {
      isEnabled: hidden.length > 0,
    },
  );
  groups.push([
    {
      id: 'columns',
      title: toolkitText(owner, 'praline.columns'),
      submenu: [...toggles, 'separator', showAll],
    },
    item('fitAllColumns', () => tools.fit(shown)),
    item('resetColumns', () => tools.reset()),
  ]);
  return groups.flatMap((group, index) => (index > 0 ? ['separator', ...group] : group));
}
