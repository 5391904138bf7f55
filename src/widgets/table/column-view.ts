import {
  aBoolean,
  aCount,
  aPoint,
  aPositive,
  anInteger,
  arrayOf,
  aString,
  invalidValue,
  oneOf,
} from '../../core/checks.js';
import { defineProperties } from '../../core/configurable.js';
import { centerOf, type Point, type Rect } from '../../core/geometry.js';
import { IndexSet, someIndices } from '../../core/index-set.js';
import { LATE_OPTIONS } from '../../core/internal-keys.js';
import type { ActionHandler, ActionName } from '../../input/actions.js';
import type { PralineKeyEvent, PralineMouseEvent } from '../../input/events.js';
import type { Semantics } from '../../view/accessibility/semantics.js';
import type { MenuContext } from '../../view/interaction/menu-model.js';
import { toolkitText } from '../../view/tree/toolkit-text.js';
import { PINNED_WIDTH } from '../containers/internal-keys.js';
import {
  someCells,
  someChanges,
  type CellAddress,
  type ColumnChanges,
  type TableDelegate,
  type TableNotifications,
} from './column-view-options.js';
import { ColumnSet, type ColumnState } from './columns/column-set.js';
import { aSortOrder, ColumnSorting, type ColumnSort } from './columns/column-sorting.js';
import { ColumnTools } from './columns/column-tools.js';
import type { TableState } from './columns/saved-state.js';
import { someColumns, type TableColumn } from './columns/table-column.js';
import { CellEditor } from './editing/cell-editor.js';
import { CellWriter } from './editing/cell-writer.js';
import { TableClipboard } from './editing/table-clipboard.js';
import { CellCursor } from './grid/cell-cursor.js';
import { CellViews } from './grid/cell-views.js';
import { ColumnSpans } from './grid/column-spans.js';
import { RowExpansion } from './grid/row-expansion.js';
import { RowMotion } from './grid/row-motion.js';
import { RowReader } from './grid/row-reader.js';
import { RowViewport } from './grid/row-viewport.js';
import { TableBody } from './grid/table-body.js';
import { HEADER_HEIGHT, TableHeader } from './grid/table-header.js';
import { TableKeys } from './grid/table-keys.js';
import { TablePointer } from './grid/table-pointer.js';
import { describeTable, type ToldRows } from './grid/table-semantics.js';
import {
  ADOPT_SHAPE,
  BODY,
  BODY_RECT,
  BUILT_IN_HANDLER,
  CELLS_DID_CHANGE,
  CELL_CURSOR,
  CELL_VIEWS,
  CLIPBOARD,
  COLUMNS_OF_SELECTION,
  COLUMN_SET,
  DRAGGABLE_ROW_AT,
  DROP_SPOT_AT,
  EDITOR,
  EXPANSION,
  FRAME_OF_ROW,
  HAS_KEYBOARD,
  HAS_ROW_FOCUS,
  HEADER,
  INVALIDATE_PLACES,
  IS_SOURCE_LIST,
  ITEMS_WERE_WRITTEN,
  KEYS,
  MOTION,
  READER,
  REVEAL_CURSOR,
  ROWS_DID_CHANGE,
  ROWS_WILL_CHANGE,
  ROW_AT_POINT,
  SAVED_STATE_DID_CHANGE,
  SCROLL_VIEW,
  SELECTION,
  SELECTION_DID_CHANGE,
  SELECTS_ANY,
  SELECTS_MANY,
  SORTING,
  SPANS,
  STATUS,
  TITLE_OF_ROW,
  TOOLS,
  TREE,
  VIEWPORT,
  VIEWPORT_RECT,
  WRITER,
} from './internal-keys.js';
import { ItemsView } from './items-view.js';
import type { DropSpot } from './shared/item-drags.js';

/** What tables and outlines have in common: rows of cells under a header. Its cost follows the cells that show. */
export abstract class ColumnView<Item> extends ItemsView<Item> {
  declare readonly notifications: TableNotifications<Item>;

  declare columns: readonly TableColumn<Item>[];
  /** 24 by default. What a row's cells draw is cut off at its edges. */
  declare rowHeight: number;
  declare showsHeader: boolean;
  /** Whether every other row is tinted. */
  declare showsStripes: boolean;
  declare showsGridLines: boolean;
  /** What the user can select: `'single'`, the default, and `'multiple'` are rows. */
  declare selectionMode: 'none' | 'single' | 'multiple' | 'cells';
  /** Whether the user can resize, move, hide and freeze columns. */
  declare allowsColumnChanges: boolean;
  /** Whether rows slide and fade as they come, go and move. */
  declare animatesChanges: boolean;
  declare delegate: TableDelegate<Item> | null;

  /** @internal */
  static override readonly [LATE_OPTIONS]: readonly string[] = [
    'bounds',
    'sortOrder',
    'savedState',
    'selectedItems',
    'selectedRows',
    'selectedRow',
    'selectedColumns',
    'scrollOffset',
  ];

  /** @internal */
  readonly [COLUMN_SET]: ColumnSet<Item> = new ColumnSet();
  /** @internal */
  readonly [SORTING]: ColumnSorting<Item> = new ColumnSorting(this[TREE], this[COLUMN_SET]);
  /** @internal */
  readonly [TOOLS]: ColumnTools<Item> = new ColumnTools(this);
  /** @internal */
  readonly [CELL_CURSOR]: CellCursor<Item> = new CellCursor(this);
  /** @internal */
  readonly [READER]: RowReader<Item> = new RowReader(this);
  /** @internal */
  readonly [VIEWPORT]: RowViewport<Item> = new RowViewport(this);
  /** @internal */
  readonly [MOTION]: RowMotion<Item> = new RowMotion(this);
  /** @internal */
  readonly [EXPANSION]: RowExpansion<Item> = new RowExpansion(this);
  /** @internal */
  readonly [CELL_VIEWS]: CellViews<Item> = new CellViews(this);
  /** @internal */
  readonly [EDITOR]: CellEditor<Item> = new CellEditor(this);
  /** @internal */
  readonly [WRITER]: CellWriter<Item> = new CellWriter(this);
  /** @internal */
  readonly [CLIPBOARD]: TableClipboard<Item> = new TableClipboard(this);
  /** @internal */
  readonly [KEYS]: TableKeys<Item> = new TableKeys(this);
  /** @internal */
  override readonly [BODY]: TableBody<Item> = new TableBody(this);
  /** @internal */
  readonly [HEADER]: TableHeader<Item> = new TableHeader(this);
  readonly #pointer: TablePointer<Item> = new TablePointer(this);
  readonly #told: ToldRows<Item> = new Map();

  static {
    const flag = (initial: boolean) => ({ initial, check: aBoolean, affects: 'layout' }) as const;
    defineProperties<ColumnView<unknown>>(this, {
      columns: {
        initial: Object.freeze([]),
        check: someColumns,
        didChange: (table) => table[TOOLS].adoptColumns(),
      },
      rowHeight: {
        initial: 24,
        check: aPositive,
        didChange(table) {
          table[CELLS_DID_CHANGE]();
          table[VIEWPORT].geometry.rowHeight = table.rowHeight;
        },
      },
      showsHeader: flag(true),
      showsStripes: flag(true),
      showsGridLines: flag(false),
      allowsColumnChanges: flag(true),
      animatesChanges: flag(true),
      selectionMode: {
        initial: 'single',
        check: oneOf('none', 'single', 'multiple', 'cells'),
        affects: 'layout',
      },
    });
  }

  constructor() {
    super();
    Object.assign(this[SCROLL_VIEW], { axes: 'both', documentView: this[BODY] });
    this.addSubview(this[HEADER]);
  }

  /** Section headers count as rows. */
  get rowCount(): number {
    return this[TREE].count;
  }

  /** The selected row that the keys act on, or -1 for none. Setting it selects only that row, and does not scroll. */
  get selectedRow(): number {
    return this[SELECTION].lead;
  }

  set selectedRow(row: number) {
    const what = (): string => `${this}.selectedRow`;
    if (anInteger(row, what) < -1 || row >= this.rowCount)
      throw invalidValue(what(), `-1 or a row below ${this.rowCount}`, row);
    this[SELECTION].set(new IndexSet(row < 0 ? [] : [row]));
  }

  get selectedRows(): IndexSet {
    return this[SELECTION].rows;
  }

  set selectedRows(rows: Iterable<number>) {
    const set = someIndices(rows, () => `${this}.selectedRows`);
    if (set.last >= this.rowCount)
      throw invalidValue(`Each of ${this}.selectedRows`, `a row below ${this.rowCount}`, set.last);
    this[SELECTION].set(set);
  }

  /** The ids of the columns in which the selected rows' cells are selected. Setting it selects from the first given to the last. */
  get selectedColumns(): readonly string[] {
    return this[CELL_CURSOR].ids;
  }

  set selectedColumns(ids: readonly string[]) {
    const indices = arrayOf(aString)(ids, () => `${this}.selectedColumns`).map((id) =>
      this[COLUMN_SET].requireIndexOf(id, this),
    );
    this[CELL_CURSOR].set(indices.at(0) ?? 0, indices.at(-1) ?? 0);
  }

  /** The keys that the rows are sorted by, the chief one first. A controller is sorted by setting it. */
  get sortOrder(): readonly ColumnSort[] {
    return this[SORTING].order;
  }

  set sortOrder(order: readonly ColumnSort[]) {
    const checked = aSortOrder(order, () => `${this}.sortOrder`);
    for (const { column } of checked) this[COLUMN_SET].require(column, this);
    this[TOOLS].sort(checked);
  }

  /** Every column as it is now, in the user's order. */
  get columnStates(): readonly ColumnState[] {
    return this[COLUMN_SET].states;
  }

  /** Bind it to a user default to keep it. Null is the program's own arrangement. State that cannot be used gives a warning. */
  get savedState(): TableState | null {
    return this[TOOLS].saved;
  }

  set savedState(state: TableState | null) {
    this[TOOLS].restore(state);
    this[SAVED_STATE_DID_CHANGE]();
  }

  get isEditing(): boolean {
    return this[EDITOR].isEditing;
  }

  /** Changes a column as the user could. */
  updateColumn(id: string, changes: ColumnChanges): void {
    const column = this[COLUMN_SET].require(id, this);
    const { index, ...rest } = someChanges(changes, () => `The changes for ${this}.updateColumn`);
    if (Object.keys(rest).length > 0) this[TOOLS].update(column, rest);
    if (index !== undefined) this[TOOLS].move(column, index);
  }

  /** Makes columns as wide as their titles, the cells that show and a sample of the rest. Without ids it fits all. */
  fitColumns(...ids: string[]): void {
    this.layoutIfNeeded();
    this[TOOLS].fit(
      ids.length > 0 ? ids.map((id) => this[COLUMN_SET].require(id, this)) : this[COLUMN_SET].shown,
    );
  }

  /** Opens the menu that a right click on a title gives, by default for the column that the keys are on. */
  openColumnMenu(id?: string): void {
    const index =
      id === undefined ? this[CELL_CURSOR].index : this[COLUMN_SET].requireIndexOf(id, this);
    this[VIEWPORT].revealColumn(index);
    if (index < this[COLUMN_SET].shown.length) this[HEADER].openMenu(index);
  }

  /** Undefined for a section header, and for a row that has not come or is not there. */
  itemAt(row: number): Item | undefined {
    return aCount(row, () => `The argument of ${this}.itemAt`) < this.rowCount
      ? this[TREE].heldAt(this[TREE].placeOf(row))?.item
      : undefined;
  }

  /** -1 for an item that has no row. */
  rowOf(item: Item): number {
    const [place] = this[TREE].find([item], this[VIEWPORT].shownRows.start);
    return place ? place.branch.rowOf(place.index) : -1;
  }

  /** Where a row now shows, in this view's coordinates. It may lie outside the bounds. */
  rectOfRow(row: number): Rect {
    anInteger(row, () => `The argument of ${this}.rectOfRow`);
    this.layoutIfNeeded();
    const { x, width } = this[VIEWPORT_RECT];
    return { ...this[BODY].convertRectTo(this[VIEWPORT].stripOf(row), this), x, width };
  }

  rectOfCell(row: number, column: string): Rect {
    const strip = this.rectOfRow(row);
    const { x, width } = this[BODY].convertRectTo(
      this[SPANS].cellRect(this[COLUMN_SET].requireIndexOf(column, this), this[BODY_RECT]),
      this,
    );
    return { ...strip, x, width };
  }

  /** The row that shows at a point in this view's coordinates, or -1. */
  rowAt(point: Point): number {
    this.layoutIfNeeded();
    return this.#pointer.rowAt(this[BODY].convertPointFrom(point, this));
  }

  /** The id of the column there, or null. */
  columnAt(point: Point): string | null {
    const { x } = this[BODY].convertPointFrom(
      aPoint(point, () => `The argument of ${this}.columnAt`),
      this,
    );
    const { [BODY_RECT]: bodyRect } = this;
    return x < bodyRect.x || x >= bodyRect.x + bodyRect.width
      ? null
      : (this[COLUMN_SET].shown.at(this[SPANS].indexAt(x))?.id ?? null);
  }

  scrollRowToVisible(row: number): void {
    this[VIEWPORT].revealRow(aCount(row, () => `The argument of ${this}.scrollRowToVisible`));
  }

  scrollColumnToVisible(id: string): void {
    this[VIEWPORT].revealColumn(this[COLUMN_SET].requireIndexOf(id, this));
  }

  /** Opens a cell for typing. Without a column it takes the row's first that can be. Returns whether it did. */
  editCell(row: number, column?: string): boolean {
    aCount(row, () => `The row of ${this}.editCell`);
    this.layoutIfNeeded();
    return this[EDITOR].begin(
      row,
      column === undefined ? undefined : this[COLUMN_SET].require(column, this),
    );
  }

  /** Writes any edit that is open. Returns false if it is refused, and stays open. */
  commitEditing(): boolean {
    return this[EDITOR].finish();
  }

  cancelEditing(): void {
    this[EDITOR].cancel();
  }

  override selectAll(): void {
    this[CELL_CURSOR].widen();
    super.selectAll();
  }

  override reloadData(): void {
    super.reloadData();
    this[CELL_VIEWS].invalidate();
  }

  /**
   * Reads some cells again, after a change to them that could not be seen, and redraws no others.
   * Rows keep their order and their heights. Cells that are out of sight cost nothing.
   */
  reloadCells(cells: readonly CellAddress[]): void {
    const { [COLUMN_SET]: columnSet, rowCount } = this;
    const what = (): string => `The argument of ${this}.reloadCells`;
    const checked = someCells(cells, what);
    for (const { row, column } of checked) {
      if (row >= rowCount)
        throw invalidValue(`Each row of ${this}.reloadCells`, `below ${rowCount}`, row);
      if (column !== undefined) columnSet.require(column, this);
    }
    for (const { row, column } of checked) {
      this[BODY].cache.invalidate(row, column === undefined ? column : columnSet.indexOf(column));
      this[CELL_VIEWS].reload(row, column);
      this[BODY].reviseRow(row);
    }
  }

  override layoutSubviews(): void {
    const room = this.contentRect;
    const height = this.showsHeader ? Math.min(HEADER_HEIGHT, room.height) : 0;
    this[HEADER].isHidden = !this.showsHeader;
    this[HEADER].frame = {
      ...room,
      y: this.isFlipped ? room.y : room.y + room.height - height,
      height,
    };
    this[SCROLL_VIEW].frame = {
      ...room,
      y: room.y + (this.isFlipped ? height : 0),
      height: room.height - height,
    };
    super.layoutSubviews();
    if (this[COLUMN_SET].fit(this[SCROLL_VIEW].viewport.width)) this[VIEWPORT].hold();
    this[SCROLL_VIEW][PINNED_WIDTH] = this[COLUMN_SET].frozenWidth;
    this[VIEWPORT].layOut();
    this[MOTION].start();
    this[CELL_VIEWS].layOut();
    this[EDITOR].layOut();
    const hasColumns = this[COLUMN_SET].shown.length > 0;
    const lack = hasColumns ? null : toolkitText(this, 'praline.noColumns');
    this[STATUS].layOut(this[VIEWPORT_RECT], this[VIEWPORT].shownRows, lack, this[EDITOR].frame);
    this[HEADER].followBody();
  }

  override draw(): void {
    if (this.columns.length === 0)
      this[STATUS].warn('has no columns, so it shows no cells. Give it some in `columns`.');
  }

  override semantics(): Semantics {
    return describeTable(this, this.#told);
  }

  override menuContext(point: Point | null): Partial<MenuContext> {
    const context = super.menuContext(point);
    const active = this.selectionMode === 'cells' ? this[CELL_CURSOR].column?.id : undefined;
    const column = point ? (this.columnAt(point) ?? undefined) : active;
    if (context.row === undefined || column === undefined) return context;
    return { ...context, column, point: centerOf(this.rectOfCell(context.row, column)) };
  }

  override focusRing(isKeyboardInUse: boolean): Rect | null {
    return this[KEYS].isInHeader ? null : super.focusRing(isKeyboardInUse);
  }

  override didResignFirstResponder(): void {
    super.didResignFirstResponder();
    this[KEYS].leaveHeader();
  }

  override mouseDown(event: PralineMouseEvent): void {
    if (event.pointerType !== 'touch') this.#pointer.press(event);
  }

  override mouseDragged(event: PralineMouseEvent): void {
    if (event.pointerType === 'touch') super.mouseDragged(event);
    else this.#pointer.drag(event);
  }

  /** A finger selects as it lifts, since until then it may be scrolling. */
  override mouseUp(event: PralineMouseEvent): void {
    if (event.pointerType === 'touch' && !event.isCancelled) this.#pointer.press(event);
    this.#pointer.release(event);
  }

  override keyDown(event: PralineKeyEvent): void {
    if (!this.isFirstResponder || (this[EDITOR].finish() && !this[KEYS].take(event)))
      super.keyDown(event);
  }

  // For the collaborators

  /** @internal */
  override get [SELECTS_MANY](): boolean {
    return this.selectionMode === 'multiple' || this.selectionMode === 'cells';
  }

  /** @internal */
  override get [SELECTS_ANY](): boolean {
    return this.selectionMode !== 'none';
  }

  /** @internal */
  get [IS_SOURCE_LIST](): boolean {
    return false;
  }

  /** @internal Whether the keys act on the cursor's row. */
  get [HAS_ROW_FOCUS](): boolean {
    return this[HAS_KEYBOARD] && !this[KEYS].isInHeader;
  }

  /** @internal In the body's coordinates. */
  get [SPANS](): ColumnSpans {
    return new ColumnSpans(this[COLUMN_SET], this[BODY_RECT], this[BODY].bounds, this.direction);
  }

  /** @internal */
  override [TITLE_OF_ROW](row: number): string {
    return this[READER].titleOf(row);
  }

  /** @internal */
  override [DROP_SPOT_AT](point: Point, allowsDropOn: boolean): DropSpot<Item> | null {
    return this.#pointer.dropSpotAt(point, allowsDropOn);
  }

  /** @internal */
  override [DRAGGABLE_ROW_AT](point: Point): number {
    return this[EDITOR].isEditing || this.#pointer.controlAt(point)
      ? -1
      : this.#pointer.rowAt(point);
  }

  /** @internal */
  override [REVEAL_CURSOR](): void {
    const { cursor } = this[SELECTION];
    if (cursor >= 0) this.scrollRowToVisible(cursor);
    if (this.selectionMode === 'cells') this[VIEWPORT].revealColumn(this[CELL_CURSOR].index);
  }

  /** @internal What cells show may have changed, and with it the heights of rows. */
  [CELLS_DID_CHANGE](): void {
    this[VIEWPORT].hold();
    this[CELL_VIEWS].invalidate();
    this.invalidateLayout();
  }

  /** @internal */
  [SAVED_STATE_DID_CHANGE](): void {
    this.didChange('savedState');
  }

  // For subclasses

  /** @internal */
  protected override [BUILT_IN_HANDLER](name: ActionName): ActionHandler | undefined {
    return this[KEYS].handlerFor(name);
  }

  /** @internal */
  protected override [ROW_AT_POINT](point: Point): number {
    return this.rowAt(point);
  }

  /** @internal */
  protected override [FRAME_OF_ROW](row: number): Rect {
    return this.rectOfRow(row);
  }

  /** @internal */
  protected override [SELECTION_DID_CHANGE](lead: number): void {
    this.emit('selectionChange', lead);
  }

  /** @internal */
  protected override get [COLUMNS_OF_SELECTION](): string {
    const { [CELL_CURSOR]: cellCursor, selectionMode } = this;
    const { column, ids } = selectionMode === 'cells' ? cellCursor : { column: null, ids: [] };
    return JSON.stringify([column?.id, ids.at(0), ids.length]);
  }

  /** @internal */
  protected override [ADOPT_SHAPE](): void {
    this[CELL_VIEWS].invalidate();
    this[TOOLS].keepSort(() => super[ADOPT_SHAPE]());
  }

  /** @internal */
  protected override [ROWS_WILL_CHANGE](isReload: boolean): void {
    this[VIEWPORT].hold();
    this[CELL_VIEWS].hold();
    if (isReload) this[MOTION].stop();
    else this[MOTION].hold();
  }

  /** @internal */
  protected override [ITEMS_WERE_WRITTEN](): void {
    const hasHeights = this.delegate?.heightOfRow !== undefined;
    if (hasHeights) this[VIEWPORT].hold();
    if (hasHeights || this.isEditing || this[TREE].shape.expansion) this[INVALIDATE_PLACES]();
  }

  /** @internal */
  protected override [ROWS_DID_CHANGE](): void {
    super[ROWS_DID_CHANGE]();
    this[VIEWPORT].hold();
    this.didChange('rowCount');
  }
}
