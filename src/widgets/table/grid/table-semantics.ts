import { clamp, type Rect } from '../../../core/geometry.js';
import type { IndexRange, IndexSet } from '../../../core/index-set.js';
import { mapRect } from '../../../core/transform.js';
import { isSameValue } from '../../../model/markers.js';
import type { SemanticPart, Semantics } from '../../../view/accessibility/semantics.js';
import { NODE } from '../../../view/internal-keys.js';
import { transformBetween } from '../../../view/tree/coordinates.js';
import { toolkitText } from '../../../view/tree/toolkit-text.js';
import type { ColumnView } from '../column-view.js';
import {
  BODY,
  BODY_RECT,
  CELL_CURSOR,
  CELL_VIEWS,
  CLIPBOARD,
  COLUMN_SET,
  EDITOR,
  HEADER,
  KEYS,
  SELECTION,
  SELECTS_MANY,
  SORTING,
  SPANS,
  TOOLS,
  TREE,
  VIEWPORT,
  WRITER,
} from '../internal-keys.js';
import { partsOf } from './cell-painter.js';
import type { ColumnSpans } from './column-spans.js';
import type { Cell, RowContent } from './row-reader.js';

/** How a row was last described, and all but its content that went into that. */
interface ToldRow<Item> {
  readonly basis: readonly unknown[];
  readonly content: RowContent<Item>;
  readonly part: SemanticPart;
}

/** By row. Rows and cells that have not changed are described by the same objects, which the mirror then skips. */
export type ToldRows<Item> = Map<number, ToldRow<Item>>;

/** What the rows of one description share. */
interface Setting {
  readonly indices: readonly number[];
  readonly visible: Rect;
  readonly spans: ColumnSpans;
  readonly span: IndexRange | null;
  readonly cursor: number;
  readonly selected: IndexSet;
  /** From the body's coordinates to the table's. */
  inTable(rect: Rect): Rect;
  /** Changes when any of the others does in a way that shows in every row. */
  readonly stamp: string;
}

/** Describes the rows and columns that show, and those that have the keys, with their true places in the whole. */
export function describeTable<Item>(table: ColumnView<Item>, told: ToldRows<Item>): Semantics {
  const {
    [TREE]: tree,
    [SELECTION]: selection,
    [VIEWPORT]: viewport,
    [COLUMN_SET]: columnSet,
    [CELL_CURSOR]: cellCursor,
    [KEYS]: keys,
  } = table;
  const { count } = tree;
  const { start, end } = viewport.shownRows;
  const views = table[CELL_VIEWS].places;
  const hasActiveColumn =
    (table.selectionMode === 'cells' || keys.isInHeader) && columnSet.shown.length > 0;
  const ascending = (numbers: number[]): number[] => [...new Set(numbers)].sort((a, b) => a - b);
  const indices = ascending([
    ...table[SPANS].indices,
    ...(hasActiveColumn ? [cellCursor.index] : []),
    ...[...new Set(views.map(({ column }) => column))].map((column) =>
      columnSet.indexOf(column.id),
    ),
  ]).filter((index) => index >= 0);
  const rows = ascending([
    ...Array.from({ length: end - start }, (_, offset) => start + offset),
    ...views.map(({ row }) => row),
    selection.cursor,
    viewport.stickyHeader(table[BODY_RECT])?.row ?? -1,
  ]).filter((row) => row >= 0 && row < count && indices.length > 0);
  const input = table[EDITOR].semanticPart();
  const setting = settingOf(table, indices);
  const described = rows.map((row) => bodyRow(table, row, setting, told.get(row)));
  told.clear();
  rows.forEach((row, at) => told.set(row, described[at]));
  return {
    role: tree.shape.expansion ? 'treegrid' : 'grid',
    rowCount: count + 1,
    columnCount: columnSet.shown.length,
    allowsMultipleSelection: table[SELECTS_MANY],
    isDisabled: !table.isEnabled,
    clipboard: table[CLIPBOARD],
    parts: [
      ...(indices.length > 0 ? [headerRow(table, indices)] : []),
      ...described.map(({ part }) => part),
      ...(input ? [input] : []),
    ],
  };
}

function headerRow<Item>(table: ColumnView<Item>, indices: readonly number[]): SemanticPart {
  const { [HEADER]: header, [SORTING]: sorting, [COLUMN_SET]: columnSet, [TOOLS]: tools } = table;
  const { spans } = header;
  const parts = indices.map((index): SemanticPart => {
    const column = columnSet.shown[index];
    const key = sorting.order.find((each) => each.column === column.id);
    const canSort = table.isEnabled && sorting.canSortBy(column);
    return {
      role: 'columnheader',
      key: index,
      name: column.name,
      columnIndex: index,
      sortOrder: key && (key.ascending ? 'ascending' : 'descending'),
      isActive: table[KEYS].isInHeader && index === table[CELL_CURSOR].index,
      press: canSort ? () => tools.sortForUser(sorting.afterClick(column, false)) : undefined,
      frame: header.convertRectTo(spans.cellRect(index, header.bounds), table),
    };
  });
  return { role: 'row', key: 'header', rowIndex: 0, frame: header.frame, parts };
}

function settingOf<Item>(table: ColumnView<Item>, indices: readonly number[]): Setting {
  const {
    [SELECTION]: selection,
    [CELL_CURSOR]: cellCursor,
    [BODY_RECT]: visible,
    [SPANS]: spans,
    [COLUMN_SET]: columnSet,
  } = table;
  const span = table.selectionMode === 'cells' ? cellCursor.span : null;
  const toTable = transformBetween(table[BODY][NODE], table[NODE]);
  const columns = [columnSet.frozenCount, cellCursor.index, span, table.direction];
  return {
    indices,
    visible,
    spans,
    span,
    cursor: table[KEYS].isInHeader ? -1 : selection.cursor,
    selected: selection.rows,
    inTable: (rect) => mapRect(toTable, rect),
    stamp: JSON.stringify([toTable, visible, columns]),
  };
}

function bodyRow<Item>(
  table: ColumnView<Item>,
  row: number,
  { indices, visible, spans, span, cursor, selected, inTable, stamp }: Setting,
  told: ToldRow<Item> | undefined,
): ToldRow<Item> {
  const {
    [SELECTION]: selection,
    [VIEWPORT]: viewport,
    [BODY]: body,
    [CELL_CURSOR]: cellCursor,
    [COLUMN_SET]: columnSet,
  } = table;
  const content = body.cache.read(row, indices);
  const { kind, place, depth, title } = content;
  const sticky = kind === 'group' ? viewport.stickyHeader(visible) : null;
  const strip = sticky?.row === row ? sticky.rect : viewport.stripOf(row, visible);
  const isSelected = selected.has(row);
  const isActive = row === cursor;
  const siblings = depth === null ? 0 : place.branch.count;
  const basis = [stamp, columnSet.edges, strip.y, strip.height, isSelected, isActive, siblings];
  const before = told && isSameValue(told.basis, basis) ? told : null;
  if (before?.content === content && before.part.isLasting) return before;

  const frame = inTable(strip);
  const choose = (index: number): void => {
    if (!table.isEnabled || !table[EDITOR].finish()) return;
    // Assistive technology has no double click, so a press on what is chosen already stands for one.
    const isChosen =
      selection.cursor === row &&
      selection.rows.has(row) &&
      selection.rows.count === 1 &&
      cellCursor.index === index;
    table[KEYS].leaveHeader();
    if (isChosen) table[KEYS].activate(row, span ? cellCursor.column : undefined);
    else cellCursor.goTo(row, index);
  };
  const cells = content.cells.map((cell, at): SemanticPart => {
    const same = before?.content.cells[at] === cell ? before.part.parts?.[at] : undefined;
    if (same?.isLasting) return same;
    const { index, column } = cell;
    const rect = spans.cellRect(index, strip);
    const view = table[CELL_VIEWS].viewAt(row, column);
    return {
      role: 'gridcell',
      key: index,
      isLasting: column.isTyped,
      name: view ? undefined : nameOf(table, cell),
      columnIndex: index,
      frame: inTable(rect),
      view,
      parts: controlsIn(table, row, cell, content, rect, inTable),
      ...(span && {
        isSelected: isSelected && index >= span.start && index < span.end,
        isActive: isActive && index === cellCursor.index,
        press: () => choose(index),
      }),
    };
  });
  const columnSpan = table[COLUMN_SET].shown.length;
  const whole: SemanticPart = {
    role: kind === 'group' ? 'rowheader' : 'gridcell',
    key: 'whole',
    name: title,
    columnIndex: 0,
    columnSpan,
    frame,
  };
  const part: SemanticPart = {
    role: 'row',
    key: row,
    isLasting: cells.every(({ isLasting }) => isLasting),
    rowIndex: row + 1,
    frame,
    isActive,
    isBusy: kind === 'loading',
    isExpanded: content.isExpanded,
    parts: kind === 'item' ? cells : [whole],
    ...(kind !== 'group' && {
      isSelected: span ? undefined : isSelected,
      press: () => choose(cellCursor.index),
    }),
    ...(depth !== null && {
      level: place.branch.level + 1,
      position: { index: place.index, count: place.branch.count },
    }),
  };
  return { basis, content, part };
}

/** A row is read by its cells' names, so that of a checkbox's cell gives its state. */
function nameOf<Item>(table: ColumnView<Item>, { column, value, text }: Cell<Item>): string {
  if (column.type !== 'checkbox' || value === null || value === undefined) return text;
  const state = value === 'mixed' ? 'partlyChecked' : value ? 'checked' : 'unchecked';
  return toolkitText(table, `praline.${state}`, { name: text || column.name });
}

/** What a cell draws besides text. */
function controlsIn<Item>(
  table: ColumnView<Item>,
  row: number,
  cell: Cell<Item>,
  content: RowContent<Item>,
  rect: Rect,
  inTable: (rect: Rect) => Rect,
): SemanticPart[] | undefined {
  const { column, value, text } = cell;
  if (column.isTyped || value === null || value === undefined) return undefined;
  const parts = partsOf(cell, content, rect, table.direction);
  const common = { key: 'control', frame: inTable(parts.mark ?? parts.content) };
  if (column.type === 'icon') return [{ ...common, role: 'img', name: text || column.name }];
  if (column.type === 'progress') {
    const range = { min: 0, max: 1, now: clamp(value as number, 0, 1) };
    return [{ ...common, role: 'progressbar', name: column.name, value: text, range }];
  }
  const isLive = table.isEnabled && cell.isEditable === true;
  return [
    {
      ...common,
      role: 'checkbox',
      name: text || column.name,
      isChecked: value === 'mixed' ? value : Boolean(value),
      isDisabled: !isLive,
      press: isLive ? () => table[WRITER].toggle(row, column) : undefined,
    },
  ];
}
