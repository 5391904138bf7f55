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
import type { ScrollView } from '../../containers/scroll-view.js';
import type { Control } from '../../controls/control.js';
import type { ColumnSet } from '../columns/column-set.js';
import type { Column } from '../columns/column.js';
import type { CellEditor } from '../editing/cell-editor.js';
import type { CellWriter } from '../editing/cell-writer.js';
import type { TableClipboard } from '../editing/table-clipboard.js';
import type { CellCursor } from '../grid/cell-cursor.js';
import type { RowBand } from '../grid/row-band.js';
import type { HeaderFocus } from '../header/header-focus.js';
import type { HeaderKeys } from '../header/header-keys.js';
import type { Gesture } from '../rows/row-selection.js';
import type { RowTree } from '../rows/row-tree.js';
import type { ItemInput } from '../shared/item-input.js';
import type { Notices } from '../shared/notices.js';
import type { RowExpansion } from './row-expansion.js';

/** The names of all the actions of rows and cells, other than those of the clipboard. */
const CURSOR_COMMAND = /^(move|select|page|insertNewline$)/;

export interface TableKeysHost<Item> {
  readonly owner: Control & { readonly allowsReordering: boolean };
  readonly tree: RowTree<Item>;
  readonly columnSet: ColumnSet<Item>;
  readonly band: RowBand;
  readonly cellCursor: Pick<
    CellCursor<Item>,
    'row' | 'column' | 'isByCell' | 'goTo' | 'index' | 'set'
  >;
  readonly expansion: Pick<RowExpansion<Item>, 'expand' | 'toggle' | 'actions'>;
  readonly editor: Pick<CellEditor<Item>, 'begin' | 'awaitsTyping' | 'isEditing' | 'canEdit'>;
  readonly writer: Pick<CellWriter<Item>, 'toggle'>;
  readonly clipboard: Pick<TableClipboard<Item>, 'actions'>;
  readonly input: Pick<
    ItemInput<Item>,
    'typeSelect' | 'toggleByKey' | 'stopNear' | 'rowFromCursor' | 'shift' | 'revealCursor'
  >;
  readonly notices: Pick<Notices<Item>, 'say'>;
  readonly scrollView: Pick<ScrollView, 'handlerForAction'>;
  readonly headerFocus: Pick<HeaderFocus, 'isInHeader' | 'canEnter' | 'enter'>;
  readonly headerKeys: Pick<HeaderKeys<Item>, 'take' | 'actions'>;
}

/** What keys do in a table, among its rows and cells. While the header has focus, they are passed on to it. */
export class TableKeys<Item> {
  readonly #host: TableKeysHost<Item>;

  constructor(host: TableKeysHost<Item>) {
    this.#host = host;
  }

  /** Takes the keys that are no command. Returns whether it did. */
  take(event: PralineKeyEvent): boolean {
    const {
      owner,
      input,
      editor,
      tree,
      cellCursor,
      notices,
      headerFocus,
      headerKeys,
      expansion,
      columnSet,
      writer,
      scrollView,
    } = this.#host;
    const { key, command } = event;
    const { column } = cellCursor;
    notices.say(null);
    if (headerFocus.isInHeader) return headerKeys.take(event);
    if (command) {
      const isOwn = event.isClipboardKey && !handlerIn(owner.actions, command);
      // Only a key that the browser sees brings its clipboard event.
      if (isOwn && stateOf(this.handlerFor(command), null).isEnabled)
        return (event.allowDefault(), true);
      return false;
    }
    const cursor = cellCursor.row;
    if (cursor >= 0 && key === 'F2')
      return editor.begin(cursor, cellCursor.isByCell ? column : undefined);
    if (event.isText && editor.awaitsTyping) return (event.allowDefault(), true);
    if (key === '*' && cursor >= 0 && tree.shape.expansion)
      return (expansion.expand(tree.placeOf(cursor), true), true);
    if (input.typeSelect(event) || input.toggleByKey(event)) return true;
    if (key !== ' ' || !event.isText) return false;
    const candidates = cellCursor.isByCell ? [column] : columnSet.shown;
    const checkbox = candidates.find((each) => each?.type === 'checkbox' && each.isEditable);
    if (checkbox && cursor >= 0) writer.toggle(cursor, checkbox);
    else performAction(scrollView.handlerForAction(event.shiftKey ? 'pageUp' : 'pageDown'), null);
    return true;
  }

  /** Return, or a double click. Among rows the action comes before editing, and among cells after it. */
  activate(row: number, column?: Column<Item>): void {
    const { owner, tree, editor, expansion, cellCursor } = this.#host;
    const place = tree.placeOf(row);
    if ((cellCursor.isByCell || owner.action === null) && editor.begin(row, column)) return;
    if (!tree.isGroup(place) && !owner.sendAction()) expansion.toggle(place, false);
  }

  handlerFor(name: ActionName): ActionHandler | undefined {
    const { editor, headerFocus, headerKeys, input, tree, clipboard, expansion, cellCursor } =
      this.#host;
    if (editor.isEditing) return undefined;
    if (headerFocus.isInHeader) return handlerIn(headerKeys.actions(), name);
    if (
      name === 'moveParagraphUp' &&
      headerFocus.canEnter &&
      cellCursor.row <= input.stopNear(0, 1)
    )
      return () => headerFocus.enter();
    if (tree.count === 0) return undefined;
    // A toolbar asks about its own actions in every frame, so the others are not made for nothing.
    if (!CURSOR_COMMAND.test(name)) return handlerIn(clipboard.actions(), name);
    const sets = [
      expansion.actions(),
      cellCursor.isByCell ? this.#cellActions() : {},
      this.#rowActions(),
    ];
    return sets.map((set) => handlerIn(set, name)).find((handler) => handler);
  }

  #rowActions(): ActionHandlers {
    const { owner, input, band, tree, cellCursor, editor } = this.#host;
    const cursor = cellCursor.row;
    const { start } = band.shownRows;
    const page = Math.max(
      1,
      band.geometry.slotAt(band.geometry.topOf(start) + band.visibleRect.height) - start - 1,
    );
    // Paging goes on from what shows, not from a selection that has been scrolled away.
    const shown = clamp(cursor, start, start + page);
    const go =
      (row: number, gesture: Gesture = 'replace') =>
      (): void =>
        cellCursor.goTo(row, cellCursor.index, gesture);
    const [up, down, last] = [input.rowFromCursor(-1), input.rowFromCursor(1), tree.count];
    const canShift = owner.allowsReordering && cursor >= 0;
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
        cursor >= 0 && (owner.action !== null || editor.canEdit(cursor))
          ? () => this.activate(cursor, cellCursor.isByCell ? cellCursor.column : undefined)
          : undefined,
    };
  }

  #cellActions(): ActionHandlers {
    const { owner, cellCursor, columnSet, input, headerFocus } = this.#host;
    const cursor = cellCursor.row;
    const right = owner.direction === 'rtl' ? -1 : 1;
    const go =
      (step: number, isExtending = false) =>
      (): void => {
        const index = clamp(cellCursor.index + step, 0, columnSet.shown.length - 1);
        if (isExtending && cursor >= 0) cellCursor.set(index, null);
        else cellCursor.goTo(Math.max(0, cursor), index);
        input.revealCursor();
      };
    const isAtTop = headerFocus.canEnter && cursor >= 0 && cursor <= input.stopNear(0, 1);
    return {
      moveUp: isAtTop ? () => headerFocus.enter() : undefined,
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
}
