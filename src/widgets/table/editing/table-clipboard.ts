import { messageOf, PralineError } from '../../../core/errors.js';
import { IndexSet, type IndexRange } from '../../../core/index-set.js';
import type { ActionHandlers } from '../../../input/actions.js';
import type { ClipboardClient, ClipboardContent } from '../../../input/text-input.js';
import { toolkitText } from '../../../view/tree/toolkit-text.js';
import type { ColumnView } from '../column-view.js';
import type { Column } from '../columns/column.js';
import {
  CELL_CURSOR,
  COLUMN_SET,
  SELECTION,
  SELECTS_MANY,
  STATUS,
  TREE,
  WRITER,
} from '../internal-keys.js';
import type { Write } from './cell-writer.js';
import { readTabSeparated, writeTabSeparated } from './tab-separated.js';

/** In one copy, paste or clearing. */
const MOST_CELLS = 1_000_000;

/** What a spreadsheet may safely take for a number. */
const NUMERIC = /^[-+−(]?\p{Sc}?\d[\d.,\s']*(e[-+]?\d+)?\s?[%)\p{Sc}]?$/iu;

/** Why nothing was done, in words for the user. */
class Refusal extends Error {}

/** Copies, cuts and pastes a table's cells as spreadsheets do. A paste changes all of its cells, or none. */
export class TableClipboard<Item> implements ClipboardClient {
  readonly #table: ColumnView<Item>;

  constructor(table: ColumnView<Item>) {
    this.#table = table;
  }

  actions(): ActionHandlers {
    const table = this.#table;
    const hasSelection = table[SELECTION].rows.count > 0;
    const isEditable = table[COLUMN_SET].shown.some((column) => column.isEditable);
    const canClear = hasSelection && isEditable && table.selectionMode === 'cells';
    const clear = (): void => this.#clear('praline.edit');
    return {
      ...(hasSelection && { copy: () => this.#copyByCommand(false) }),
      ...(hasSelection && isEditable && { paste: () => this.#pasteByCommand() }),
      ...(canClear && {
        cut: () => this.#copyByCommand(true),
        deleteBackward: clear,
        deleteForward: clear,
      }),
    };
  }

  copy(): ClipboardContent | null {
    const { [SELECTION]: selection, [COLUMN_SET]: columnSet } = this.#table;
    const { start, end } = this.#span;
    if (selection.rows.count === 0 || start === end) return null;
    return this.#attempt(() => {
      this.#requireFew(selection.rows.count * (end - start));
      const columns = columnSet.shown.slice(start, end);
      const cells = Array.from(selection.rows, (row) => {
        const item = this.#itemAt(row);
        return columns.map((column) => {
          const value = column.valueOf(item, row);
          const text = column.textOf(value, item);
          return {
            text,
            isText:
              column.type === 'text' && typeof value === 'string'
                ? true
                : column.type !== 'checkbox' && !NUMERIC.test(text),
          };
        });
      });
      return { text: writeTabSeparated(cells.map((row) => row.map(({ text }) => text))), cells };
    });
  }

  didCut(): void {
    if (this.actions().cut) this.#clear('praline.cut');
  }

  paste(read: (withFormatting: boolean) => ClipboardContent): void {
    const table = this.#table;
    const { [SELECTION]: selection, [COLUMN_SET]: columnSet, [TREE]: tree } = table;
    const text = this.actions().paste ? read(false).text : '';
    if (!text) return;
    this.#attempt(() => {
      const block = readTabSeparated(text, MOST_CELLS);
      const width = block?.reduce((most, { length }) => Math.max(most, length), 0) ?? 0;
      this.#requireFew(block ? block.length * width : Infinity);
      if (!block) return;
      const { start } = this.#span;
      if (block.length * width === 1 && table.selectionMode === 'cells')
        return this.#fill(selection.rows, this.#span, () => block[0][0], 'praline.paste');

      const rows: number[] = [];
      for (let row = selection.rows.first; row < tree.count && rows.length < block.length; row++)
        if (!tree.isGroup(tree.placeOf(row))) rows.push(row);
      if (rows.length < block.length || start + width > columnSet.shown.length)
        throw new Refusal(
          toolkitText(table, 'praline.pasteDoesNotFit', { rows: block.length, columns: width }),
        );
      const target = new IndexSet(rows);
      this.#fill(
        target,
        { start, end: start + width },
        (down, across) => block[down][across],
        'praline.paste',
        () => {
          if (table[SELECTS_MANY])
            table[CELL_CURSOR].set(start, start + width - 1, () =>
              selection.set(target, target.first, target.last),
            );
        },
      );
    });
  }

  get #span(): IndexRange {
    return this.#table[CELL_CURSOR].span;
  }

  #clear(name: string): void {
    this.#attempt(() => this.#fill(this.#table[SELECTION].rows, this.#span, null, name));
  }

  /** Without `textAt` it empties the cells that can be edited. A cell for which that gives nothing is left alone. */
  #fill(
    rows: IndexSet,
    { start, end }: IndexRange,
    textAt: ((down: number, across: number) => string | undefined) | null,
    name: string,
    willWrite?: () => void,
  ): void {
    const table = this.#table;
    this.#requireFew(rows.count * (end - start));
    const columns = table[COLUMN_SET].shown.slice(start, end);
    const writes: Write<Item>[] = [];
    let down = 0;
    for (const row of rows) {
      const item = this.#itemAt(row);
      const owner = table[TREE].ownerOf(table[TREE].placeOf(row).branch);
      columns.forEach((column, across) => {
        const text = textAt ? textAt(down, across) : column.canEdit(item) ? '' : undefined;
        if (text !== undefined && text !== column.textOf(column.valueOf(item, row), item))
          writes.push({ item, owner, column, value: this.#parse(text, item, row, column) });
      });
      down++;
    }
    willWrite?.();
    try {
      table[WRITER].write(writes, name);
    } catch (error) {
      throw new Refusal(messageOf(error));
    }
  }

  #parse(text: string, item: Item, row: number, column: Column<Item>): unknown {
    const table = this.#table;
    try {
      if (!column.canEdit(item)) throw new Error(toolkitText(table, 'praline.readOnlyCell'));
      return column.parse(text, item);
    } catch (error) {
      throw new Refusal(
        toolkitText(table, 'praline.cellRefused', {
          row: row + 1,
          column: column.name,
          cause: messageOf(error),
        }),
      );
    }
  }

  #itemAt(row: number): Item {
    const { branch, index } = this.#table[TREE].placeOf(row);
    if ((branch.list.loader?.stateAt(index) ?? 'ready') === 'ready') return branch.list.peek(index);
    throw new Refusal(toolkitText(this.#table, 'praline.rowsNotLoaded'));
  }

  #requireFew(cells: number): void {
    if (cells <= MOST_CELLS) return;
    const message = toolkitText(this.#table, 'praline.tooManyCells', { most: MOST_CELLS });
    this.#table[STATUS].say(message);
    throw new PralineError('too-many-cells', `${this.#table}: ${message}`);
  }

  #attempt<Result>(work: () => Result): Result | null {
    try {
      return work();
    } catch (error) {
      if (!(error instanceof Refusal)) throw error;
      this.#table[STATUS].say(error.message);
      return null;
    }
  }

  /** For menus and for keys that the browser does not know, which bring no clipboard event. */
  #copyByCommand(thenClears: boolean): void {
    const [content, app] = [this.copy(), this.#table.window?.app];
    if (content && app)
      this.#after(app.clipboard.write(content), () => thenClears && this.didCut());
  }

  #pasteByCommand(): void {
    const app = this.#table.window?.app;
    if (app) this.#after(app.clipboard.read(false), (content) => this.paste(() => content));
  }

  /** Acts once the clipboard has answered, unless the selection is no longer the same. */
  #after<Answer>(answer: Promise<Answer>, act: (answer: Answer) => unknown): void {
    const { [SELECTION]: selection, window } = this.#table;
    const [{ rows }, span] = [selection, JSON.stringify(this.#span)];
    const done = answer.then(
      (value) => selection.rows === rows && JSON.stringify(this.#span) === span && act(value),
    );
    window?.app.reportRejection(done);
    window?.app.waitFor(done.catch(() => {}));
  }
}
