import { clamp } from '../../../core/geometry.js';
import {
  handlerIn,
  performAction,
  stateOf,
  type ActionHandler,
  type ActionHandlers,
  type ActionName,
} from '../../../input/actions.js';
import type { PralineKeyEvent } from '../../../input/events.js';
import { announceText } from '../../../view/tree/toolkit-text.js';
import type { ColumnView } from '../column-view.js';
import type { Column } from '../columns/column.js';
import {
  BODY_RECT,
  CELL_CURSOR,
  CLIPBOARD,
  COLUMN_SET,
  EDITOR,
  EXPANSION,
  HEADER,
  INPUT,
  REVEAL_CURSOR,
  SCROLL_VIEW,
  SELECTION,
  SORTING,
  STATUS,
  TOOLS,
  TREE,
  VIEWPORT,
  WRITER,
} from '../internal-keys.js';
import type { Gesture } from '../rows/row-selection.js';

/** Pixels by which a key resizes a column. */
/** The names of all the actions of rows and cells, other than those of the clipboard. */
const CURSOR_COMMAND = /^(move|select|page|insertNewline$)/;

const RESIZE_STEP = 16;

/** What keys do in a table: among its rows and cells, and in its header. */
export class TableKeys<Item> {
  readonly #table: ColumnView<Item>;
  #isInHeader = false;

  constructor(table: ColumnView<Item>) {
    this.#table = table;
  }

  get isInHeader(): boolean {
    return this.#isInHeader && this.#hasHeader;
  }

  leaveHeader(): void {
    this.#setInHeader(false);
  }

  /** Takes the keys that are no command. Returns whether it did. */
  take(event: PralineKeyEvent): boolean {
    const table = this.#table;
    const { [INPUT]: input, [EDITOR]: editor, [SELECTION]: selection, [TREE]: tree } = table;
    const { key, command } = event;
    const column = this.#table[CELL_CURSOR].column;
    table[STATUS].say(null);
    if (this.isInHeader) {
      const isPress = column !== undefined && (key === 'Enter' || key === ' ');
      if (isPress && table[SORTING].canSortBy(column))
        table[TOOLS].sortForUser(table[SORTING].afterClick(column, event.shiftKey));
      return isPress;
    }
    if (command) {
      const isOwn = event.isClipboardKey && !handlerIn(table.actions, command);
      // Only a key that the browser sees brings its clipboard event.
      if (isOwn && stateOf(this.handlerFor(command), null).isEnabled)
        return (event.allowDefault(), true);
      return false;
    }
    const { cursor } = selection;
    if (cursor >= 0 && key === 'F2')
      return editor.begin(cursor, this.#isByCell ? column : undefined);
    if (event.isText && editor.awaitsTyping) return (event.allowDefault(), true);
    if (key === '*' && cursor >= 0 && tree.shape.expansion)
      return (table[EXPANSION].expand(tree.placeOf(cursor), true), true);
    if (input.typeSelect(event) || input.toggleByKey(event)) return true;
    if (key !== ' ' || !event.isText) return false;
    const candidates = this.#isByCell ? [column] : table[COLUMN_SET].shown;
    const checkbox = candidates.find((each) => each?.type === 'checkbox' && each.isEditable);
    if (checkbox && cursor >= 0) table[WRITER].toggle(cursor, checkbox);
    else
      performAction(
        table[SCROLL_VIEW].handlerForAction(event.shiftKey ? 'pageUp' : 'pageDown'),
        null,
      );
    return true;
  }

  /** Return, or a double click. Among rows the action comes before editing, and among cells after it. */
  activate(row: number, column?: Column<Item>): void {
    const table = this.#table;
    const { [TREE]: tree, [EDITOR]: editor, [EXPANSION]: expansion } = table;
    const place = tree.placeOf(row);
    if ((this.#isByCell || table.action === null) && editor.begin(row, column)) return;
    if (!tree.isGroup(place) && !table.sendAction()) expansion.toggle(place, false);
  }

  handlerFor(name: ActionName): ActionHandler | undefined {
    const table = this.#table;
    if (table[EDITOR].isEditing) return undefined;
    if (this.isInHeader) return handlerIn(this.#headerActions(), name);
    if (
      name === 'moveParagraphUp' &&
      this.#hasHeader &&
      table[SELECTION].cursor <= table[INPUT].stopNear(0, 1)
    )
      return () => this.#setInHeader(true);
    if (table[TREE].count === 0) return undefined;
    // A toolbar asks about its own actions in every frame, so the others are not made for nothing.
    if (!CURSOR_COMMAND.test(name)) return handlerIn(table[CLIPBOARD].actions(), name);
    const sets = [
      table[EXPANSION].actions(),
      this.#isByCell ? this.#cellActions() : {},
      this.#rowActions(),
    ];
    return sets.map((set) => handlerIn(set, name)).find((handler) => handler);
  }

  get #isByCell(): boolean {
    return this.#table.selectionMode === 'cells';
  }

  get #hasHeader(): boolean {
    return this.#table.showsHeader && this.#table[COLUMN_SET].shown.length > 0;
  }

  /** 1 where right is toward the last column. */
  get #right(): number {
    return this.#table.direction === 'rtl' ? -1 : 1;
  }

  #setInHeader(isInHeader: boolean): void {
    if (isInHeader === this.#isInHeader) return;
    this.#isInHeader = isInHeader;
    this.#table.invalidateLayout();
    this.#table[HEADER].redrawTitles();
    if (isInHeader) this.#table[VIEWPORT].revealColumn(this.#table[CELL_CURSOR].index);
  }

  #rowActions(): ActionHandlers {
    const table = this.#table;
    const { [INPUT]: input, [SELECTION]: selection, [VIEWPORT]: viewport, [TREE]: tree } = table;
    const { cursor } = selection;
    const { start } = viewport.shownRows;
    const page = Math.max(
      1,
      viewport.geometry.slotAt(viewport.geometry.topOf(start) + table[BODY_RECT].height) -
        start -
        1,
    );
    // Paging goes on from what shows, not from a selection that has been scrolled away.
    const shown = clamp(cursor, start, start + page);
    const go =
      (row: number, gesture: Gesture = 'replace') =>
      (): void =>
        table[CELL_CURSOR].goTo(row, table[CELL_CURSOR].index, gesture);
    const [up, down, last] = [input.rowFromCursor(-1), input.rowFromCursor(1), tree.count];
    const canShift = table.allowsReordering && cursor >= 0;
    return {
      moveUp: go(up),
      moveDown: go(down),
      selectUp: go(up, 'extend'),
      selectDown: go(down, 'extend'),
      moveParagraphUp: go(up, 'point'),
      moveParagraphDown: go(down, 'point'),
      pageUp: go(shown - page),
      pageDown: go(shown + page),
      selectPageUp: go(shown - page, 'extend'),
      selectPageDown: go(shown + page, 'extend'),
      moveToLineStart: go(0),
      moveToLineEnd: go(last),
      moveToDocumentStart: go(0),
      moveToDocumentEnd: go(last),
      selectToLineStart: go(0, 'extend'),
      selectToLineEnd: go(last, 'extend'),
      selectToDocumentStart: go(0, 'extend'),
      selectToDocumentEnd: go(last, 'extend'),
      selectParagraphUp: canShift ? () => input.shift(-1) : go(0, 'extend'),
      selectParagraphDown: canShift ? () => input.shift(1) : go(last, 'extend'),
      insertNewline:
        cursor >= 0 && (table.action !== null || table[EDITOR].canEdit(cursor))
          ? () =>
              this.activate(cursor, this.#isByCell ? this.#table[CELL_CURSOR].column : undefined)
          : undefined,
    };
  }

  #cellActions(): ActionHandlers {
    const table = this.#table;
    const {
      [CELL_CURSOR]: cellCursor,
      [COLUMN_SET]: columnSet,
      [SELECTION]: selection,
      [INPUT]: input,
    } = table;
    const { cursor } = selection;
    const right = this.#right;
    const go =
      (step: number, isExtending = false) =>
      (): void => {
        const index = clamp(cellCursor.index + step, 0, columnSet.shown.length - 1);
        if (isExtending && cursor >= 0) cellCursor.set(index, null);
        else cellCursor.goTo(Math.max(0, cursor), index);
        table[REVEAL_CURSOR]();
      };
    const isAtTop = this.#hasHeader && cursor >= 0 && cursor <= input.stopNear(0, 1);
    return {
      moveUp: isAtTop ? () => this.#setInHeader(true) : undefined,
      moveLeft: go(-right),
      moveRight: go(right),
      selectLeft: go(-right, true),
      selectRight: go(right, true),
      moveWordLeft: go(-right * Infinity),
      moveWordRight: go(right * Infinity),
      selectWordLeft: go(-right * Infinity, true),
      selectWordRight: go(right * Infinity, true),
      moveToLineStart: go(-Infinity),
      moveToLineEnd: go(Infinity),
      selectToLineStart: go(-Infinity, true),
      selectToLineEnd: go(Infinity, true),
    };
  }

  #headerActions(): ActionHandlers {
    const table = this.#table;
    const {
      [CELL_CURSOR]: cellCursor,
      [COLUMN_SET]: columnSet,
      [TOOLS]: tools,
      allowsColumnChanges,
    } = table;
    const { index } = cellCursor;
    const column = columnSet.shown[index];
    const right = this.#right;
    const show = (at: number): void => {
      cellCursor.set(clamp(at, 0, columnSet.shown.length - 1));
      table[HEADER].redrawTitles();
      table[VIEWPORT].revealColumn(cellCursor.index);
    };
    const change = (run: () => void): ActionHandler => ({
      isEnabled: () => allowsColumnChanges,
      perform: () => (run(), show(columnSet.shown.indexOf(column))),
    });
    const resize = (step: number): ActionHandler =>
      change(() => {
        tools.update(column, { width: columnSet.widthOf(index) + step * RESIZE_STEP });
        announceText(table, 'praline.columnWidth', { width: Math.round(columnSet.widthOf(index)) });
      });
    const move = (step: number): ActionHandler =>
      change(() => {
        tools.move(column, index + step);
        const { shown } = columnSet;
        announceText(table, 'praline.movedTo', {
          position: shown.indexOf(column) + 1,
          total: shown.length,
        });
      });
    const leave = (): void => {
      this.leaveHeader();
      if (table[SELECTION].cursor < 0) table[INPUT].goTo(table[VIEWPORT].shownRows.start);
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
      showContextMenu: () => table[HEADER].openMenu(index),
      moveUp: () => {},
      moveDown: leave,
      moveParagraphDown: leave,
      cancel: leave,
    };
  }
}
