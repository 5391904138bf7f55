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
  readonly columnSet: ColumnSet<Item> = new ColumnSet();
  /** @internal */
  readonly sorting: ColumnSorting<Item> = new ColumnSorting(this.tree, this.columnSet);
  /** @internal */
  readonly tools: ColumnTools<Item> = new ColumnTools(this);
  /** @internal */
  readonly cellCursor: CellCursor<Item> = new CellCursor(this);
  /** @internal */
  readonly reader: RowReader<Item> = new RowReader(this);
  /** @internal */
  readonly viewport: RowViewport<Item> = new RowViewport(this);
  /** @internal */
  readonly motion: RowMotion<Item> = new RowMotion(this);
  /** @internal */
  readonly expansion: RowExpansion<Item> = new RowExpansion(this);
  /** @internal */
  readonly cellViews: CellViews<Item> = new CellViews(this);
  /** @internal */
  readonly editor: CellEditor<Item> = new CellEditor(this);
  /** @internal */
  readonly writer: CellWriter<Item> = new CellWriter(this);
  /** @internal */
  readonly clipboard: TableClipboard<Item> = new TableClipboard(this);
  /** @internal */
  readonly keys: TableKeys<Item> = new TableKeys(this);
  /** @internal */
  override readonly body: TableBody<Item> = new TableBody(this);
  /** @internal */
  readonly header: TableHeader<Item> = new TableHeader(this);
  readonly #pointer: TablePointer<Item> = new TablePointer(this);
  readonly #told: ToldRows<Item> = new Map();

  static {
    const flag = (initial: boolean) => ({ initial, check: aBoolean, affects: 'layout' }) as const;
    defineProperties<ColumnView<unknown>>(this, {
      columns: {
        initial: Object.freeze([]),
        check: someColumns,
        didChange: (table) => table.tools.adoptColumns(),
      },
      rowHeight: {
        initial: 24,
        check: aPositive,
        didChange(table) {
          table.cellsDidChange();
          table.viewport.geometry.rowHeight = table.rowHeight;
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
    Object.assign(this.scrollView, { axes: 'both', documentView: this.body });
    this.addSubview(this.header);
  }

  /** Section headers count as rows. */
  get rowCount(): number {
    return this.tree.count;
  }

  /** The selected row that the keys act on, or -1 for none. Setting it selects only that row, and does not scroll. */
  get selectedRow(): number {
    return this.selection.lead;
  }

  set selectedRow(row: number) {
    const what = (): string => `${this}.selectedRow`;
    if (anInteger(row, what) < -1 || row >= this.rowCount)
      throw invalidValue(what(), `-1 or a row below ${this.rowCount}`, row);
    this.selection.set(new IndexSet(row < 0 ? [] : [row]));
  }

  get selectedRows(): IndexSet {
    return this.selection.rows;
  }

  set selectedRows(rows: Iterable<number>) {
    const set = someIndices(rows, () => `${this}.selectedRows`);
    if (set.last >= this.rowCount)
      throw invalidValue(`Each of ${this}.selectedRows`, `a row below ${this.rowCount}`, set.last);
    this.selection.set(set);
  }

  /** The ids of the columns in which the selected rows' cells are selected. Setting it selects from the first given to the last. */
  get selectedColumns(): readonly string[] {
    return this.cellCursor.ids;
  }

  set selectedColumns(ids: readonly string[]) {
    const indices = arrayOf(aString)(ids, () => `${this}.selectedColumns`).map((id) =>
      this.columnSet.requireIndexOf(id, this),
    );
    this.cellCursor.set(indices.at(0) ?? 0, indices.at(-1) ?? 0);
  }

  /** The keys that the rows are sorted by, the chief one first. A controller is sorted by setting it. */
  get sortOrder(): readonly ColumnSort[] {
    return this.sorting.order;
  }

  set sortOrder(order: readonly ColumnSort[]) {
    const checked = aSortOrder(order, () => `${this}.sortOrder`);
    for (const { column } of checked) this.columnSet.require(column, this);
    this.tools.sort(checked);
  }

  /** Every column as it is now, in the user's order. */
  get columnStates(): readonly ColumnState[] {
    return this.columnSet.states;
  }

  /** Bind it to a user default to keep it. Null is the program's own arrangement. State that cannot be used gives a warning. */
  get savedState(): TableState | null {
    return this.tools.saved;
  }

  set savedState(state: TableState | null) {
    this.tools.restore(state);
    this.savedStateDidChange();
  }

  get isEditing(): boolean {
    return this.editor.isEditing;
  }

  /** Changes a column as the user could. */
  updateColumn(id: string, changes: ColumnChanges): void {
    const column = this.columnSet.require(id, this);
    const { index, ...rest } = someChanges(changes, () => `The changes for ${this}.updateColumn`);
    if (Object.keys(rest).length > 0) this.tools.update(column, rest);
    if (index !== undefined) this.tools.move(column, index);
  }

  /** Makes columns as wide as their titles, the cells that show and a sample of the rest. Without ids it fits all. */
  fitColumns(...ids: string[]): void {
    this.layoutIfNeeded();
    this.tools.fit(
      ids.length > 0 ? ids.map((id) => this.columnSet.require(id, this)) : this.columnSet.shown,
    );
  }

  /** Opens the menu that a right click on a title gives, by default for the column that the keys are on. */
  openColumnMenu(id?: string): void {
    const index =
      id === undefined ? this.cellCursor.index : this.columnSet.requireIndexOf(id, this);
    this.viewport.revealColumn(index);
    if (index < this.columnSet.shown.length) this.header.openMenu(index);
  }

  /** Undefined for a section header, and for a row that has not come or is not there. */
  itemAt(row: number): Item | undefined {
    return aCount(row, () => `The argument of ${this}.itemAt`) < this.rowCount
      ? this.tree.heldAt(this.tree.placeOf(row))?.item
      : undefined;
  }

  /** -1 for an item that has no row. */
  rowOf(item: Item): number {
    const [place] = this.tree.find([item], this.viewport.shownRows.start);
    return place ? place.branch.rowOf(place.index) : -1;
  }

  /** Where a row now shows, in this view's coordinates. It may lie outside the bounds. */
  rectOfRow(row: number): Rect {
    anInteger(row, () => `The argument of ${this}.rectOfRow`);
    this.layoutIfNeeded();
    const { x, width } = this.viewportRect;
    return { ...this.body.convertRectTo(this.viewport.stripOf(row), this), x, width };
  }

  rectOfCell(row: number, column: string): Rect {
    const strip = this.rectOfRow(row);
    const { x, width } = this.body.convertRectTo(
      this.spans.cellRect(this.columnSet.requireIndexOf(column, this), this.bodyRect),
      this,
    );
    return { ...strip, x, width };
  }

  /** The row that shows at a point in this view's coordinates, or -1. */
  rowAt(point: Point): number {
    this.layoutIfNeeded();
    return this.#pointer.rowAt(this.body.convertPointFrom(point, this));
  }

  /** The id of the column there, or null. */
  columnAt(point: Point): string | null {
    const { x } = this.body.convertPointFrom(
      aPoint(point, () => `The argument of ${this}.columnAt`),
      this,
    );
    const { bodyRect } = this;
    return x < bodyRect.x || x >= bodyRect.x + bodyRect.width
      ? null
      : (this.columnSet.shown.at(this.spans.indexAt(x))?.id ?? null);
  }

  scrollRowToVisible(row: number): void {
    this.viewport.revealRow(aCount(row, () => `The argument of ${this}.scrollRowToVisible`));
  }

  scrollColumnToVisible(id: string): void {
    this.viewport.revealColumn(this.columnSet.requireIndexOf(id, this));
  }

  /** Opens a cell for typing. Without a column it takes the row's first that can be. Returns whether it did. */
  editCell(row: number, column?: string): boolean {
    aCount(row, () => `The row of ${this}.editCell`);
    this.layoutIfNeeded();
    return this.editor.begin(
      row,
      column === undefined ? undefined : this.columnSet.require(column, this),
    );
  }

  /** Writes any edit that is open. Returns false if it is refused, and stays open. */
  commitEditing(): boolean {
    return this.editor.finish();
  }

  cancelEditing(): void {
    this.editor.cancel();
  }

  override selectAll(): void {
    this.cellCursor.widen();
    super.selectAll();
  }

  override reloadData(): void {
    super.reloadData();
    this.cellViews.invalidate();
  }

  /**
   * Reads some cells again, after a change to them that could not be seen, and redraws no others.
   * Rows keep their order and their heights. Cells that are out of sight cost nothing.
   */
  reloadCells(cells: readonly CellAddress[]): void {
    const { columnSet, rowCount } = this;
    const what = (): string => `The argument of ${this}.reloadCells`;
    const checked = someCells(cells, what);
    for (const { row, column } of checked) {
      if (row >= rowCount)
        throw invalidValue(`Each row of ${this}.reloadCells`, `below ${rowCount}`, row);
      if (column !== undefined) columnSet.require(column, this);
    }
    for (const { row, column } of checked) {
      this.body.cache.invalidate(row, column === undefined ? column : columnSet.indexOf(column));
      this.cellViews.reload(row, column);
      this.body.reviseRow(row);
    }
  }

  override layoutSubviews(): void {
    const room = this.contentRect;
    const height = this.showsHeader ? Math.min(HEADER_HEIGHT, room.height) : 0;
    this.header.isHidden = !this.showsHeader;
    this.header.frame = {
      ...room,
      y: this.isFlipped ? room.y : room.y + room.height - height,
      height,
    };
    this.scrollView.frame = {
      ...room,
      y: room.y + (this.isFlipped ? height : 0),
      height: room.height - height,
    };
    super.layoutSubviews();
    if (this.columnSet.fit(this.scrollView.viewport.width)) this.viewport.hold();
    this.scrollView[PINNED_WIDTH] = this.columnSet.frozenWidth;
    this.viewport.layOut();
    this.motion.start();
    this.cellViews.layOut();
    this.editor.layOut();
    const hasColumns = this.columnSet.shown.length > 0;
    const lack = hasColumns ? null : toolkitText(this, 'praline.noColumns');
    this.status.layOut(this.viewportRect, this.viewport.shownRows, lack, this.editor.frame);
    this.header.followBody();
  }

  override draw(): void {
    if (this.columns.length === 0)
      this.status.warn('has no columns, so it shows no cells. Give it some in `columns`.');
  }

  override semantics(): Semantics {
    return describeTable(this, this.#told);
  }

  override menuContext(point: Point | null): Partial<MenuContext> {
    const context = super.menuContext(point);
    const active = this.selectionMode === 'cells' ? this.cellCursor.column?.id : undefined;
    const column = point ? (this.columnAt(point) ?? undefined) : active;
    if (context.row === undefined || column === undefined) return context;
    return { ...context, column, point: centerOf(this.rectOfCell(context.row, column)) };
  }

  override focusRing(isKeyboardInUse: boolean): Rect | null {
    return this.keys.isInHeader ? null : super.focusRing(isKeyboardInUse);
  }

  override didResignFirstResponder(): void {
    super.didResignFirstResponder();
    this.keys.leaveHeader();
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
    if (!this.isFirstResponder || (this.editor.finish() && !this.keys.take(event)))
      super.keyDown(event);
  }

  // For the collaborators

  /** @internal */
  override get selectsMany(): boolean {
    return this.selectionMode === 'multiple' || this.selectionMode === 'cells';
  }

  /** @internal */
  override get selectsAny(): boolean {
    return this.selectionMode !== 'none';
  }

  /** @internal */
  get isSourceList(): boolean {
    return false;
  }

  /** @internal Whether the keys act on the cursor's row. */
  get hasRowFocus(): boolean {
    return this.hasKeyboard && !this.keys.isInHeader;
  }

  /** @internal In the body's coordinates. */
  get spans(): ColumnSpans {
    return new ColumnSpans(this.columnSet, this.bodyRect, this.body.bounds, this.direction);
  }

  /** @internal */
  override titleOfRow(row: number): string {
    return this.reader.titleOf(row);
  }

  /** @internal */
  override dropSpotAt(point: Point, allowsDropOn: boolean): DropSpot<Item> | null {
    return this.#pointer.dropSpotAt(point, allowsDropOn);
  }

  /** @internal */
  override draggableRowAt(point: Point): number {
    return this.editor.isEditing || this.#pointer.controlAt(point)
      ? -1
      : this.#pointer.rowAt(point);
  }

  /** @internal */
  override revealCursor(): void {
    const { cursor } = this.selection;
    if (cursor >= 0) this.scrollRowToVisible(cursor);
    if (this.selectionMode === 'cells') this.viewport.revealColumn(this.cellCursor.index);
  }

  /** @internal What cells show may have changed, and with it the heights of rows. */
  cellsDidChange(): void {
    this.viewport.hold();
    this.cellViews.invalidate();
    this.invalidateLayout();
  }

  /** @internal */
  savedStateDidChange(): void {
    this.didChange('savedState');
  }

  // For subclasses

  /** @internal */
  protected override builtInHandler(name: ActionName): ActionHandler | undefined {
    return this.keys.handlerFor(name);
  }

  /** @internal */
  protected override rowAtPoint(point: Point): number {
    return this.rowAt(point);
  }

  /** @internal */
  protected override frameOfRow(row: number): Rect {
    return this.rectOfRow(row);
  }

  /** @internal */
  protected override selectionDidChange(lead: number): void {
    this.emit('selectionChange', lead);
  }

  /** @internal */
  protected override get columnsOfSelection(): string {
    const { cellCursor, selectionMode } = this;
    const { column, ids } = selectionMode === 'cells' ? cellCursor : { column: null, ids: [] };
    return JSON.stringify([column?.id, ids.at(0), ids.length]);
  }

  /** @internal */
  protected override adoptShape(): void {
    this.cellViews.invalidate();
    this.tools.keepSort(() => super.adoptShape());
  }

  /** @internal */
  protected override rowsWillChange(isReload: boolean): void {
    this.viewport.hold();
    this.cellViews.hold();
    if (isReload) this.motion.stop();
    else this.motion.hold();
  }

  /** @internal */
  protected override itemsWereWritten(): void {
    const hasHeights = this.delegate?.heightOfRow !== undefined;
    if (hasHeights) this.viewport.hold();
    if (hasHeights || this.isEditing || this.tree.shape.expansion) this.invalidatePlaces();
  }

  /** @internal */
  protected override rowsDidChange(): void {
    super.rowsDidChange();
    this.viewport.hold();
    this.didChange('rowCount');
  }
}
