import type { Semantics } from '../../view/accessibility/semantics.js';
import type { Control } from '../controls/control.js';
import { fitter } from './columns/column-fitting.js';
import { columnMenu } from './columns/column-menu.js';
import { ColumnSet } from './columns/column-set.js';
import { ColumnSorting } from './columns/column-sorting.js';
import { ColumnTools, type ColumnToolsHost } from './columns/column-tools.js';
import { CellEditor } from './editing/cell-editor.js';
import { CellWriter, type CellWriterHost } from './editing/cell-writer.js';
import { TableClipboard } from './editing/table-clipboard.js';
import { CellCursor, type CellCursorHost } from './grid/cell-cursor.js';
import { CellViews } from './grid/cell-views.js';
import { rowMarks } from './grid/row-marks.js';
import { RowMotion, type RowMotionHost } from './grid/row-motion.js';
import { RowReader } from './grid/row-reader.js';
import { RowViewport, type RowViewportHost } from './grid/row-viewport.js';
import { TableBody, type TableBodyHost } from './grid/table-body.js';
import {
  describeTable,
  type DescribedRows,
  type TableSemanticsHost,
} from './grid/table-semantics.js';
import { TableUpdates } from './grid/table-updates.js';
import { HeaderFocus } from './header/header-focus.js';
import { HeaderKeys } from './header/header-keys.js';
import { describeHeader } from './header/header-semantics.js';
import { TableHeader, type TableHeaderHost } from './header/table-header.js';
import { DropSpots } from './input/drop-spots.js';
import { RowExpansion } from './input/row-expansion.js';
import { TableKeys, type TableKeysHost } from './input/table-keys.js';
import { TablePointer } from './input/table-pointer.js';
import type { ItemParts } from './item-parts.js';

/** A view with the options that the parts follow. Each part sees only its own. */
type TableOwner<Item> = Control & {
  readonly showsHeader: boolean;
} & CellCursorHost<Item>['owner'] &
  CellWriterHost<Item>['owner'] &
  ColumnToolsHost<Item>['owner'] &
  RowMotionHost<Item>['owner'] &
  RowViewportHost<Item>['owner'] &
  TableBodyHost<Item>['owner'] &
  TableHeaderHost<Item>['owner'] &
  TableKeysHost<Item>['owner'];

/** What the public view tells its listeners of. */
export type TableEvents<Item> = Pick<CellWriterHost<Item>, 'didEdit'> &
  Pick<ColumnToolsHost<Item>, 'didChangeColumns' | 'didSort' | 'didSave'>;

/** The parts that tables and outlines add to the shared ones. Only the public views and the presenter see them all. */
export interface TableParts<Item> {
  readonly columnSet: ColumnSet<Item>;
  readonly sorting: ColumnSorting<Item>;
  readonly cellCursor: CellCursor<Item>;
  readonly headerFocus: HeaderFocus;
  readonly reader: RowReader<Item>;
  readonly viewport: RowViewport<Item>;
  readonly motion: RowMotion<Item>;
  readonly cellViews: CellViews<Item>;
  readonly body: TableBody<Item>;
  readonly updates: TableUpdates<Item>;
  readonly tools: ColumnTools<Item>;
  readonly header: TableHeader<Item>;
  readonly editor: CellEditor<Item>;
  readonly expansion: RowExpansion<Item>;
  readonly keys: TableKeys<Item>;
  readonly pointer: TablePointer<Item>;
  readonly dropSpots: DropSpots<Item>;
  describe(): Semantics;
}

/** Makes a table's parts. Each is given only parts made before it, and reaches a later one by a callback. */
export function createTableParts<Item>(
  owner: TableOwner<Item>,
  shared: ItemParts<Item>,
  events: TableEvents<Item>,
): TableParts<Item> {
  const { tree, selection, scrollView, notices, highlights, drags, input } = shared;
  const { makePool, undoManager, invalidatePlaces, report } = shared;
  const { didEdit, didChangeColumns, didSort, didSave } = events;
  const isEditing = (): boolean => editor.isEditing;
  const revealColumn = (index: number): void => viewport.revealColumn(index);

  // State
  const columnSet = new ColumnSet<Item>();
  const sorting = new ColumnSorting(tree, columnSet);
  const cellCursor = new CellCursor({ owner, columnSet, selection, input });
  const headerFocus = new HeaderFocus({
    hasTitles: () => owner.showsHeader && columnSet.shown.length > 0,
    didChange(isInHeader) {
      updates.headerFocusDidChange();
      if (isInHeader) revealColumn(cellCursor.index);
    },
  });
  const reader = new RowReader({ owner, tree, columnSet });

  // The band of rows that scrolls
  const viewport = new RowViewport({ owner, tree, columnSet, scrollView, report });
  const band = viewport;
  const motion = new RowMotion<Item>({
    owner,
    tree,
    band,
    didSlide() {
      cellViews.place();
      editor.place();
    },
  });
  const cellViews = new CellViews({ owner, tree, columnSet, band, reader, motion, makePool });
  const body = new TableBody<Item>({
    owner,
    tree,
    columnSet,
    band,
    cellCursor,
    reader,
    motion,
    drags,
    notices,
    marks: () => rowMarks({ cellCursor, cellViews, highlights, headerFocus }),
  });
  const updates: TableUpdates<Item> = new TableUpdates({
    owner,
    tree,
    columnSet,
    viewport,
    motion,
    cellViews,
    body,
    invalidatePlaces,
    isEditing,
    redrawTitles: () => header.redrawTitles(),
  });

  // Columns and their header
  const tools = new ColumnTools<Item>({
    owner,
    tree,
    columnSet,
    sorting,
    updates,
    didChangeColumns,
    didSort,
    didSave,
    fitter: (count) => fitter({ owner, tree, columnSet, band, sorting, reader, cellViews }, count),
  });
  const header: TableHeader<Item> = new TableHeader({
    owner,
    columnSet,
    band,
    scrollView,
    sorting,
    tools,
    focusedColumn: () => (headerFocus.isInHeader && highlights.hasFocus ? cellCursor.index : -1),
    menuOf: (column) => columnMenu({ owner, columnSet, sorting, tools }, column),
  });

  // Editing
  const writer = new CellWriter({
    owner,
    tree,
    columnSet,
    band,
    cellCursor,
    notices,
    updates,
    undoManager,
    isEditing,
    didEdit,
    report,
  });
  const clipboard = new TableClipboard({ owner, tree, columnSet, cellCursor, writer, notices });
  const editor: CellEditor<Item> = new CellEditor({
    owner,
    tree,
    columnSet,
    band,
    cellCursor,
    headerFocus,
    reader,
    motion,
    writer,
    clipboard,
    input,
    notices,
    updates,
    revealColumn,
  });

  // Input
  const expansion = new RowExpansion({ owner, tree, selection, cellCursor, input, drags });
  const headerKeys = new HeaderKeys({
    owner,
    columnSet,
    band,
    sorting,
    tools,
    cellCursor,
    header,
    headerFocus,
    input,
    updates,
    revealColumn,
  });
  const keys = new TableKeys({
    owner,
    tree,
    columnSet,
    band,
    cellCursor,
    headerFocus,
    headerKeys,
    expansion,
    editor,
    writer,
    clipboard,
    input,
    notices,
    scrollView,
  });
  const pointer = new TablePointer({
    owner,
    tree,
    columnSet,
    band,
    cellCursor,
    headerFocus,
    reader,
    expansion,
    editor,
    writer,
    keys,
    input,
    drags,
    notices,
  });
  const dropSpots = new DropSpots({ owner, tree, band, reader });

  // Accessibility
  const described: DescribedRows<Item> = new Map();
  const semanticsHost: TableSemanticsHost<Item> = {
    owner,
    tree,
    columnSet,
    band,
    cellCursor,
    headerFocus,
    cellViews,
    editor,
    writer,
    clipboard,
    input,
    cache: body.cache,
    pressCell: (row, index) => pointer.pressCell(row, index),
    describeHeader: (indices) =>
      describeHeader(
        { owner, columnSet, sorting, tools, cellCursor, header, headerFocus },
        indices,
      ),
  };

  return {
    columnSet,
    sorting,
    cellCursor,
    headerFocus,
    reader,
    viewport,
    motion,
    cellViews,
    body,
    updates,
    tools,
    header,
    editor,
    expansion,
    keys,
    pointer,
    dropSpots,
    describe: () => describeTable(semanticsHost, described),
  };
}
