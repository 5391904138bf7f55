import { clamp, type Rect } from '../../../core/geometry.js';
import type { IndexSet } from '../../../core/index-set.js';
import { mapRect } from '../../../core/transform.js';
import type { ClipboardClient } from '../../../input/text-input.js';
import { isSameValue } from '../../../model/markers.js';
import type { SemanticPart, Semantics } from '../../../view/accessibility/semantics.js';
import { NODE } from '../../../view/internal-keys.js';
import { transformBetween } from '../../../view/tree/coordinates.js';
import { toolkitText } from '../../../view/tree/toolkit-text.js';
import type { View } from '../../../view/tree/view.js';
import type { Control } from '../../controls/control.js';
import type { ColumnSet } from '../columns/column-set.js';
import type { CellEditor } from '../editing/cell-editor.js';
import type { CellWriter } from '../editing/cell-writer.js';
import type { HeaderFocus } from '../header/header-focus.js';
import type { RowTree } from '../rows/row-tree.js';
import type { ItemInput } from '../shared/item-input.js';
import type { CellCursor } from './cell-cursor.js';
import { partsOf } from './cell-painter.js';
import type { CellViews } from './cell-views.js';
import type { ColumnSpans } from './column-spans.js';
import type { RowBand } from './row-band.js';
import type { RowCache } from './row-cache.js';
import type { Cell, RowContent } from './row-reader.js';
import type { SelectedCells } from './selected-cells.js';

/** How a row was last described, and all but its content that went into that. */
interface DescribedRow<Item> {
  readonly basis: readonly unknown[];
  readonly content: RowContent<Item>;
  readonly part: SemanticPart;
}

/** By row. Rows and cells that have not changed are described by the same objects, which the mirror then skips. */
export type DescribedRows<Item> = Map<number, DescribedRow<Item>>;

/** What the rows of one description share. */
interface RowContext {
  readonly indices: readonly number[];
  readonly visible: Rect;
  readonly spans: ColumnSpans;
  /** Null where rows are selected and not cells. */
  readonly selectedCells: SelectedCells | null;
  readonly cursor: number;
  readonly selected: IndexSet;
  /** From the body's coordinates to the table's. */
  inTable(rect: Rect): Rect;
  /** Changes when any of the others does in a way that shows in every row. */
  readonly stamp: string;
}

export interface TableSemanticsHost<Item> {
  readonly owner: Control;
  readonly tree: RowTree<Item>;
  readonly columnSet: ColumnSet<Item>;
  readonly band: RowBand;
  readonly cellCursor: Pick<CellCursor<Item>, 'isByCell' | 'row' | 'index' | 'selected'>;
  readonly cellViews: Pick<CellViews<Item>, 'places' | 'viewAt'>;
  readonly editor: Pick<CellEditor<Item>, 'semanticPart'>;
  readonly writer: Pick<CellWriter<Item>, 'toggle'>;
  readonly clipboard: ClipboardClient;
  readonly input: Pick<ItemInput<Item>, 'selectsMany'>;
  readonly headerFocus: Pick<HeaderFocus, 'isInHeader'>;
  readonly cache: Pick<RowCache<Item>, 'read'>;
  pressCell(row: number, index: number): void;
  describeHeader(indices: readonly number[]): SemanticPart;
}

/** Describes the rows and columns that show, and those that have the keys, with their true places in the whole. */
export function describeTable<Item>(
  host: TableSemanticsHost<Item>,
  earlier: DescribedRows<Item>,
): Semantics {
  const { owner, tree, band, columnSet, cellCursor, headerFocus, cellViews } = host;
  const { count } = tree;
  const { start, end } = band.shownRows;
  const views = cellViews.places;
  const hasActiveColumn =
    (cellCursor.isByCell || headerFocus.isInHeader) && columnSet.shown.length > 0;
  const ascending = (numbers: number[]): number[] => [...new Set(numbers)].sort((a, b) => a - b);
  const indices = ascending([
    ...band.spans.indices,
    ...(hasActiveColumn ? [cellCursor.index] : []),
    ...[...new Set(views.map(({ column }) => column))].map((column) =>
      columnSet.indexOf(column.id),
    ),
  ]).filter((index) => index >= 0);
  const rows = ascending([
    ...Array.from({ length: end - start }, (_, offset) => start + offset),
    ...views.map(({ row }) => row),
    cellCursor.row,
    band.stickyHeader(band.visibleRect)?.row ?? -1,
  ]).filter((row) => row >= 0 && row < count && indices.length > 0);
  const textInput = host.editor.semanticPart();
  const context = contextOf(host, indices);
  const described = rows.map((row) => bodyRow(host, row, context, earlier.get(row)));
  earlier.clear();
  rows.forEach((row, at) => earlier.set(row, described[at]));
  return {
    role: tree.shape.expansion ? 'treegrid' : 'grid',
    rowCount: count + 1,
    columnCount: columnSet.shown.length,
    allowsMultipleSelection: host.input.selectsMany,
    isDisabled: !owner.isEnabled,
    clipboard: host.clipboard,
    parts: [
      ...(indices.length > 0 ? [host.describeHeader(indices)] : []),
      ...described.map(({ part }) => part),
      ...(textInput ? [textInput] : []),
    ],
  };
}

function contextOf<Item>(host: TableSemanticsHost<Item>, indices: readonly number[]): RowContext {
  const { owner, cellCursor, columnSet, band, headerFocus } = host;
  const { visibleRect: visible, spans } = band;
  const { isByCell, selected } = cellCursor;
  const toTable = transformBetween(band.view[NODE], owner[NODE]);
  const columns = [columnSet.frozenCount, cellCursor.index, isByCell, owner.direction];
  return {
    indices,
    visible,
    spans,
    selectedCells: isByCell ? selected : null,
    cursor: headerFocus.isInHeader ? -1 : cellCursor.row,
    selected: selected.rows,
    inTable: (rect) => mapRect(toTable, rect),
    stamp: JSON.stringify([toTable, visible, columns]),
  };
}

function bodyRow<Item>(
  host: TableSemanticsHost<Item>,
  row: number,
  { indices, visible, spans, selectedCells, cursor, selected, inTable, stamp }: RowContext,
  earlier: DescribedRow<Item> | undefined,
): DescribedRow<Item> {
  const { owner, band, cellCursor, columnSet, cache, cellViews, pressCell } = host;
  const content = cache.read(row, indices);
  const { kind, place, depth, title } = content;
  const sticky = kind === 'group' ? band.stickyHeader(visible) : null;
  const strip = sticky?.row === row ? sticky.rect : band.stripOf(row, visible);
  const isSelected = selected.has(row);
  const isActive = row === cursor;
  const siblings = depth === null ? 0 : place.branch.count;
  const runs = selectedCells?.columnsIn(row);
  const basis = [
    stamp,
    runs,
    columnSet.edges,
    strip.y,
    strip.height,
    isSelected,
    isActive,
    siblings,
  ];
  const before = earlier && isSameValue(earlier.basis, basis) ? earlier : null;
  if (before?.content === content && before.part.isLasting) return before;

  const frame = inTable(strip);
  const cells = content.cells.map((cell, at): SemanticPart => {
    const same = before?.content.cells[at] === cell ? before.part.parts?.[at] : undefined;
    if (same?.isLasting) return same;
    const { index, column } = cell;
    const rect = spans.cellRect(index, strip);
    const view = cellViews.viewAt(row, column);
    return {
      role: 'gridcell',
      key: index,
      isLasting: column.isTyped,
      name: view ? undefined : nameOf(owner, cell),
      columnIndex: index,
      frame: inTable(rect),
      view,
      parts: controlsIn(host, row, cell, content, rect, inTable),
      ...(runs && {
        isSelected: runs.some(({ start, end }) => index >= start && index < end),
        isActive: isActive && index === cellCursor.index,
        press: () => pressCell(row, index),
      }),
    };
  });
  const columnSpan = columnSet.shown.length;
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
      isSelected: runs ? undefined : isSelected,
      press: () => pressCell(row, cellCursor.index),
    }),
    ...(depth !== null && {
      level: place.branch.level + 1,
      position: { index: place.index, count: place.branch.count },
    }),
  };
  return { basis, content, part };
}

/** A row is read by its cells' names, so that of a checkbox's cell gives its state. */
function nameOf<Item>(view: View, { column, value, text }: Cell<Item>): string {
  if (column.type !== 'checkbox' || value === null || value === undefined) return text;
  const state = value === 'mixed' ? 'partlyChecked' : value ? 'checked' : 'unchecked';
  return toolkitText(view, `praline.${state}`, { name: text || column.name });
}

/** What a cell draws besides text. */
function controlsIn<Item>(
  host: TableSemanticsHost<Item>,
  row: number,
  cell: Cell<Item>,
  content: RowContent<Item>,
  rect: Rect,
  inTable: (rect: Rect) => Rect,
): SemanticPart[] | undefined {
  const { column, value, text } = cell;
  if (column.isTyped || value === null || value === undefined) return undefined;
  const parts = partsOf(cell, content, rect, host.owner.direction);
  const common = { key: 'control', frame: inTable(parts.mark ?? parts.content) };
  if (column.type === 'icon') return [{ ...common, role: 'img', name: text || column.name }];
  if (column.type === 'progress') {
    const range = { min: 0, max: 1, now: clamp(value as number, 0, 1) };
    return [{ ...common, role: 'progressbar', name: column.name, value: text, range }];
  }
  const isLive = host.owner.isEnabled && cell.isEditable === true;
  return [
    {
      ...common,
      role: 'checkbox',
      name: text || column.name,
      isChecked: value === 'mixed' ? value : Boolean(value),
      isDisabled: !isLive,
      press: isLive ? () => host.writer.toggle(row, column) : undefined,
    },
  ];
}
