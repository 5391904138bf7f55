import { clamp } from '../../../core/geometry.js';
import type { ActionHandler, ActionHandlers } from '../../../input/actions.js';
import type { PralineKeyEvent } from '../../../input/events.js';
import { announceText } from '../../../view/tree/toolkit-text.js';
import type { View } from '../../../view/tree/view.js';
import type { ColumnSet } from '../columns/column-set.js';
import type { ColumnSorting } from '../columns/column-sorting.js';
import type { ColumnTools } from '../columns/column-tools.js';
import type { CellCursor } from '../grid/cell-cursor.js';
import type { RowBand } from '../grid/row-band.js';
import type { TableUpdates } from '../grid/table-updates.js';
import type { ItemInput } from '../shared/item-input.js';
import type { HeaderFocus } from './header-focus.js';
import type { TableHeader } from './table-header.js';

/** Pixels by which a key resizes a column. */
const RESIZE_STEP = 16;

export interface HeaderKeysHost<Item> {
  readonly owner: View & { readonly allowsColumnChanges: boolean };
  readonly columnSet: ColumnSet<Item>;
  readonly band: RowBand;
  readonly sorting: Pick<ColumnSorting<Item>, 'canSortBy' | 'afterClick'>;
  readonly tools: Pick<ColumnTools<Item>, 'sortForUser' | 'update' | 'move'>;
  readonly cellCursor: Pick<CellCursor<Item>, 'set' | 'index' | 'row' | 'column'>;
  readonly header: Pick<TableHeader<Item>, 'openMenu'>;
  readonly input: Pick<ItemInput<Item>, 'goTo'>;
  readonly headerFocus: Pick<HeaderFocus, 'leave'>;
  readonly updates: Pick<TableUpdates<Item>, 'titlesDidChange'>;
  revealColumn(index: number): void;
}

/** What keys do while a table's header has focus. */
export class HeaderKeys<Item> {
  readonly #host: HeaderKeysHost<Item>;

  constructor(host: HeaderKeysHost<Item>) {
    this.#host = host;
  }

  /** Enter and Space sort. Returns whether it was one of them. */
  take({ key, shiftKey }: PralineKeyEvent): boolean {
    const { cellCursor, sorting, tools } = this.#host;
    const { column } = cellCursor;
    const isPress = column !== undefined && (key === 'Enter' || key === ' ');
    if (isPress && sorting.canSortBy(column))
      tools.sortForUser(sorting.afterClick(column, shiftKey));
    return isPress;
  }

  actions(): ActionHandlers {
    const {
      owner,
      cellCursor,
      columnSet,
      tools,
      updates,
      revealColumn,
      headerFocus,
      input,
      band,
      header,
    } = this.#host;
    const { allowsColumnChanges } = owner;
    const { index } = cellCursor;
    const column = columnSet.shown[index];
    const right = owner.direction === 'rtl' ? -1 : 1;
    const show = (at: number): void => {
      cellCursor.set(clamp(at, 0, columnSet.shown.length - 1));
      updates.titlesDidChange();
      revealColumn(cellCursor.index);
    };
    const change = (run: () => void): ActionHandler => ({
      isEnabled: () => allowsColumnChanges,
      perform: () => (run(), show(columnSet.shown.indexOf(column))),
    });
    const resize = (step: number): ActionHandler =>
      change(() => {
        tools.update(column, { width: columnSet.widthOf(index) + step * RESIZE_STEP });
        announceText(owner, 'praline.columnWidth', { width: Math.round(columnSet.widthOf(index)) });
      });
    const move = (step: number): ActionHandler =>
      change(() => {
        tools.move(column, index + step);
        const { shown } = columnSet;
        announceText(owner, 'praline.movedTo', {
          position: shown.indexOf(column) + 1,
          total: shown.length,
        });
      });
    const leave = (): void => {
      headerFocus.leave();
      if (cellCursor.row < 0) input.goTo(band.shownRows.start);
    };
    return {
      moveLeft: () => show(index - right),
      moveRight: () => show(index + right),
      moveToLineStart: () => show(0),
      moveToLineEnd: () => show(Infinity),
      selectLeft: resize(-right),
      selectRight: resize(right),
      moveWordLeft: move(-right),
      moveWordRight: move(right),
      showContextMenu: () => header.openMenu(index),
      moveUp: () => {},
      moveDown: leave,
      moveParagraphDown: leave,
      cancel: leave,
    };
  }
}
