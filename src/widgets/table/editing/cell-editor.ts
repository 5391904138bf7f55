import { messageOf } from '../../../core/errors.js';
import { clamp, insetRect, ZERO_RECT, type Rect } from '../../../core/geometry.js';
import type { ActionName } from '../../../input/actions.js';
import type { ClipboardClient, TextInputClient } from '../../../input/text-input.js';
import type { SemanticPart } from '../../../view/accessibility/semantics.js';
import type { Control } from '../../controls/control.js';
import { TextField } from '../../text/fields/text-field.js';
import type { ColumnSet } from '../columns/column-set.js';
import type { Column } from '../columns/column.js';
import type { CellCursor } from '../grid/cell-cursor.js';
import { partsOf } from '../grid/cell-painter.js';
import type { RowBand } from '../grid/row-band.js';
import type { RowMotion } from '../grid/row-motion.js';
import type { RowReader } from '../grid/row-reader.js';
import type { TableUpdates } from '../grid/table-updates.js';
import type { HeaderFocus } from '../header/header-focus.js';
import type { Mark } from '../rows/mark.js';
import type { Sorter } from '../rows/row-shape.js';
import type { RowTree } from '../rows/row-tree.js';
import type { ItemInput } from '../shared/item-input.js';
import type { Notices } from '../shared/notices.js';
import { Pane } from '../shared/pane.js';
import { CELL_PADDING } from '../shared/shared-look.js';
import type { CellWriter } from './cell-writer.js';
import { SeenRows } from './seen-rows.js';
import { waitingInput } from './waiting-input.js';

/** One edit. It belongs to an item, wherever that goes. */
interface Edit<Item> {
  readonly field: TextField;
  readonly mark: Mark<Item>;
  column: Column<Item>;
  /** The controller in which its row was last seen. */
  controller: Sorter<Item> | null;
  /** What the item holds. While the field has this, there is nothing to write. */
  text: string;
  problem: string | null;
  /** The tree's revision when the row was last looked for. */
  revision: number;
  /** Where the field last was, from the corner of the viewport. */
  resting: Rect;
}

/** Tab gives up after this many rows with nothing to edit. */
const TAB_REACH = 1000;

export interface CellEditorHost<Item> {
  readonly owner: Control;
  readonly tree: RowTree<Item>;
  readonly columnSet: ColumnSet<Item>;
  readonly band: RowBand;
  readonly cellCursor: Pick<CellCursor<Item>, 'row' | 'column' | 'index' | 'isByCell' | 'goTo'>;
  readonly reader: Pick<RowReader<Item>, 'read'>;
  readonly motion: Pick<RowMotion<Item>, 'place'>;
  readonly writer: Pick<CellWriter<Item>, 'write'>;
  readonly clipboard: ClipboardClient;
  readonly input: Pick<ItemInput<Item>, 'stopNear' | 'goTo'>;
  readonly notices: Pick<Notices<Item>, 'say'>;
  readonly headerFocus: Pick<HeaderFocus, 'isInHeader' | 'leave'>;
  readonly updates: Pick<TableUpdates<Item>, 'editDidEnd'>;
  revealColumn(index: number): void;
}

/** Edits one cell at a time, in a text field that lies over it. */
export class CellEditor<Item> {
  readonly seen: SeenRows<Item>;
  readonly #host: CellEditorHost<Item>;
  readonly #pane = new Pane();
  readonly #input: TextInputClient;
  #edit: Edit<Item> | null = null;

  constructor(host: CellEditorHost<Item>) {
    this.#host = host;
    this.seen = new SeenRows(host);
    this.#input = waitingInput({
      open: () => this.#edit?.field.semantics().textInput ?? null,
      begin: () => this.awaitsTyping && this.begin(host.cellCursor.row, host.cellCursor.column, ''),
      clipboard: () => host.clipboard,
    });
  }

  get isEditing(): boolean {
    return this.#edit !== null;
  }

  /** In the table's coordinates. */
  get frame(): Rect | null {
    const field = this.#edit?.field;
    return field?.superview ? field.convertRectTo(field.bounds, this.#host.owner) : null;
  }

  /** Whether typing now would open the selected cell. */
  get awaitsTyping(): boolean {
    const { headerFocus, cellCursor } = this.#host;
    return (
      this.#keepsInput && !headerFocus.isInHeader && this.canEdit(cellCursor.row, cellCursor.column)
    );
  }

  /** Without a column, whether any of the row's cells can be typed in. */
  canEdit(row: number, column?: Column<Item>): boolean {
    return this.#editable(row, column) !== undefined;
  }

  /** Without a column it takes the row's first that can be typed in. `text` replaces the cell's. Returns whether it began. */
  begin(row: number, wanted?: Column<Item>, text?: string): boolean {
    const { owner, tree, band } = this.#host;
    const { window } = owner;
    if (!window || !this.canEdit(row, wanted)) return false;
    // Finishing another edit may move this row, and so may whatever hears of the selection.
    const mark = tree.mark(row, true);
    const column = this.finish() ? this.#editable(tree.recover(mark), wanted) : undefined;
    if (column) this.#select(mark.row, column);
    if (!column || this.#edit || !this.canEdit(tree.recover(mark), column) || !mark.held)
      return (tree.release(mark), column !== undefined && this.isEditing);
    const { item } = mark.held;
    const held = column.textOf(column.valueOf(item, mark.row), item);
    const field = this.#makeField(column, text ?? held);
    this.#edit = {
      field,
      mark,
      column,
      controller: tree.controllerOf(mark.branch),
      text: held,
      problem: null,
      revision: tree.revision,
      resting: ZERO_RECT,
    };
    this.#pane.subviews = [field];
    band.view.addSubview(this.#pane);
    this.place();
    field.selectAll();
    if (!window.makeFirstResponder(field)) this.#close(field);
    return this.isEditing;
  }

  /** Ends any edit. Returns false if its text is refused, in which case it stays open and has focus. */
  finish(): boolean {
    const field = this.#edit?.field;
    if (field && this.#write()) this.#leave(field);
    else if (field?.window && !field.isFirstResponder) field.window.makeFirstResponder(field);
    return !this.isEditing;
  }

  cancel(): void {
    if (!this.#edit) return;
    this.#edit.field.value = this.#edit.text;
    this.finish();
  }

  /** An edit whose cell has gone is written to its item at once. If that is refused, it stays where it was. */
  layOut(): void {
    const { tree, columnSet } = this.#host;
    const edit = this.#edit;
    this.seen.forget();
    if (!edit) return;
    if (edit.revision !== tree.revision) this.#follow(edit);
    edit.column = columnSet.get(edit.column.id) ?? edit.column;
    if ((edit.mark.isGone || columnSet.indexOf(edit.column.id) < 0) && !edit.problem) this.finish();
    this.place();
  }

  place(): void {
    const { owner, columnSet, band, tree, reader, motion } = this.#host;
    const edit = this.#edit;
    if (!edit) return;
    const { spans, visibleRect: visible } = band;
    const { row } = edit.mark;
    const index = row < 0 || row >= tree.root.size ? -1 : columnSet.indexOf(edit.column.id);
    if (index < 0) {
      const { x, y, width, height } = edit.resting;
      const within = {
        x: clamp(x, 0, visible.width - width),
        y: clamp(y, 0, visible.height - height),
      };
      this.#pane.cover(visible);
      edit.field.frame = { x: visible.x + within.x, y: visible.y + within.y, width, height };
      return;
    }
    const content = reader.read(row, [index], () => {});
    const cell = spans.cellRect(index, motion.place(row, band.stripOf(row)));
    const text = content.cells[0] && partsOf(content.cells[0], content, cell, owner.direction).text;
    const frame = text ? insetRect(text, -CELL_PADDING, 0) : cell;
    edit.resting = { ...frame, x: frame.x - visible.x, y: frame.y - visible.y };
    this.#pane.cover(
      band.belowStickyHeader(spans[index < columnSet.frozenCount ? 'frozen' : 'scrolling'].rect),
    );
    edit.field.frame = frame;
  }

  /**
   * Among cells, the page's focus rests in a text input even while none is open, and that input
   * stays as the cell opens. So the first letter of a composition is not cut off from the rest.
   */
  semanticPart(): SemanticPart | null {
    const { owner, band, cellCursor } = this.#host;
    const edit = this.#edit;
    if (!edit && !this.#keepsInput) return null;
    const cell = (): Rect =>
      band.view.convertRectTo(
        band.spans.cellRect(cellCursor.index, band.stripOf(Math.max(0, cellCursor.row))),
        owner,
      );
    return {
      role: 'textbox',
      key: 'editor',
      name: (edit?.column ?? cellCursor.column)?.name,
      value: edit?.field.value ?? '',
      description: edit?.problem ?? undefined,
      isInvalid: Boolean(edit?.problem),
      frame: this.frame ?? { ...cell(), width: 0, height: 0 },
      takesFocus: owner.isFirstResponder || edit?.field.isFirstResponder,
      textInput: this.#input,
    };
  }

  get #keepsInput(): boolean {
    const { owner, columnSet, cellCursor } = this.#host;
    const { isEnabled } = owner;
    return (
      cellCursor.isByCell &&
      isEnabled &&
      columnSet.shown.some((column) => column.isTyped && column.isEditable)
    );
  }

  #editable(row: number, column?: Column<Item>): Column<Item> | undefined {
    const { owner, tree, columnSet } = this.#host;
    const { isEnabled } = owner;
    const place = isEnabled && row >= 0 && row < tree.count ? tree.placeOf(row) : null;
    const held = place && !tree.isGroup(place) ? tree.heldAt(place) : null;
    return (held ? columnSet.shown : []).find(
      (each) => each === (column ?? each) && each.isTyped && each.canEdit(held?.item as Item),
    );
  }

  #select(row: number, column: Column<Item>): void {
    const { headerFocus, cellCursor, columnSet, revealColumn } = this.#host;
    headerFocus.leave();
    cellCursor.goTo(row, columnSet.indexOf(column.id));
    revealColumn(cellCursor.index);
  }

  #follow(edit: Edit<Item>): void {
    const { tree } = this.#host;
    if (tree.recover(edit.mark) >= 0) edit.controller = tree.controllerOf(edit.mark.branch);
    edit.revision = tree.revision;
  }

  #makeField({ alignment, font = {}, type }: Column<Item>, value: string): TextField {
    const field: TextField = new TextField({
      frame: ZERO_RECT,
      layout: { paddingInline: CELL_PADDING },
      value,
      alignment,
      font,
      inputMode: type === 'number' ? 'decimal' : 'text',
      isBordered: false,
      background: 'fieldBackground',
      borderColor: 'focusRing',
      borderWidth: 2,
      cornerRadius: 2,
      isAccessibilityHidden: true,
      delegate: {
        handleCommand: (command) => this.#handle(command),
        shouldEndEditing: () => this.#write(),
      },
    });
    field.on('change', () => this.#complain(null));
    // A view that is hidden or removed is not asked first. Text that is refused then waits for the table's return.
    field.on(
      'endEditing',
      () => this.#edit?.field === field && this.#write() && this.#close(field),
    );
    return field;
  }

  #handle(command: ActionName): boolean {
    const { tree, input, cellCursor } = this.#host;
    const { isByCell } = cellCursor;
    const rowStep = { insertNewline: Number(isByCell), moveDown: 1, moveUp: -1 }[command as string];
    const cellStep = { insertTab: 1, insertBacktab: -1 }[command as string];
    const edit = this.#edit;
    if (command === 'cancel') return (this.cancel(), true);
    if (!edit || (rowStep ?? cellStep) === undefined || (!isByCell && command.startsWith('move')))
      return false;

    // The edit may sort its row away, so where to go is decided before it is written.
    const { row } = edit.mark;
    const next = cellStep && row >= 0 ? this.#nextCell(row, edit.column, cellStep) : null;
    const target =
      next?.row ?? (row < 0 ? -1 : input.stopNear(row + (rowStep ?? 0), rowStep === -1 ? -1 : 1));
    const mark = target < 0 ? null : tree.mark(target, true);
    const landing = this.finish() && mark ? tree.recover(mark) : -1;
    tree.release(mark);
    if (landing < 0) return true;
    if (next && !isByCell) this.begin(landing, next.column);
    else if (next) this.#select(landing, next.column);
    else input.goTo(landing);
    return true;
  }

  #nextCell(
    from: number,
    column: Column<Item>,
    step: number,
  ): { row: number; column: Column<Item> } | null {
    const { columnSet, tree } = this.#host;
    const typed = columnSet.shown.filter(
      (each) => each === column || (each.isTyped && each.isEditable),
    );
    let at = typed.indexOf(column) + step;
    for (
      let row = from;
      row >= 0 && row < tree.count && Math.abs(row - from) < TAB_REACH;
      row += step
    ) {
      for (; at >= 0 && at < typed.length; at += step)
        if (this.canEdit(row, typed[at])) return { row, column: typed[at] };
      at = step > 0 ? 0 : typed.length - 1;
    }
    return null;
  }

  /** Returns whether the item now has what the field has. */
  #write(): boolean {
    const edit = this.#edit;
    if (!edit?.mark.held || edit.field.value === edit.text) return true;
    const { column, field, text, mark } = edit;
    // Set first, since writing can lead back here.
    edit.text = field.value;
    try {
      this.#follow(edit);
      this.seen.note();
      const item = mark.held?.item as Item;
      this.#host.writer.write(
        [{ item, controller: edit.controller, column, value: column.parse(field.value, item) }],
        'praline.edit',
      );
      return true;
    } catch (error) {
      edit.text = text;
      this.#complain(messageOf(error));
      return false;
    }
  }

  #complain(problem: string | null): void {
    const edit = this.#edit;
    if (!edit) return;
    edit.problem = problem;
    edit.field.borderColor = problem ? 'dangerText' : 'focusRing';
    this.#host.notices.say(problem);
  }

  #leave(field: TextField): void {
    const { owner } = this.#host;
    if (field.isFirstResponder) owner.window?.makeFirstResponder(owner);
    this.#close(field);
  }

  /** A listener may have opened another cell meanwhile, and that stays. */
  #close(field: TextField): void {
    const { tree, updates } = this.#host;
    const edit = this.#edit;
    if (edit?.field !== field) return;
    this.#complain(null);
    this.#edit = null;
    tree.release(edit.mark);
    this.#pane.removeFromSuperview();
    this.#pane.subviews = [];
    updates.editDidEnd();
  }
}
