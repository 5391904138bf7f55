import { messageOf, PralineError } from '../../../core/errors.js';
import { IndexSet } from '../../../core/index-set.js';
import type { ActionHandlers } from '../../../input/actions.js';
import type { ClipboardClient, ClipboardContent } from '../../../input/text-input.js';
import { toolkitText } from '../../../view/tree/toolkit-text.js';
import type { View } from '../../../view/tree/view.js';
import type { ColumnSet } from '../columns/column-set.js';
import type { Column } from '../columns/column.js';
import type { CellCursor } from '../grid/cell-cursor.js';
import { cellCountOf, type CellBlock, type SelectedCells } from '../grid/selected-cells.js';
import type { RowTree } from '../rows/row-tree.js';
import type { Notices } from '../shared/notices.js';
import type { CellWriter, Write } from './cell-writer.js';
import { readTabSeparated, writeTabSeparated } from './tab-separated.js';

/** In one copy, paste or clearing. */
const MOST_CELLS = 1_000_000;

/** What a spreadsheet may safely take for a number. */
const NUMERIC = /^[-+−(]?\p{Sc}?\d[\d.,\s']*(e[-+]?\d+)?\s?[%)\p{Sc}]?$/iu;

/** The text for a cell, by its place in a block. */
type TextAt = (down: number, across: number) => string | undefined;

/** Why nothing was done, in words for the user. */
class Refusal extends Error {}

export interface TableClipboardHost<Item> {
  readonly owner: View;
  readonly tree: RowTree<Item>;
  readonly columnSet: ColumnSet<Item>;
  readonly cellCursor: Pick<CellCursor<Item>, 'isByCell' | 'selectBlock' | 'selected'>;
  readonly writer: Pick<CellWriter<Item>, 'write'>;
  readonly notices: Pick<Notices<Item>, 'say'>;
}

/** Copies, cuts and pastes a table's cells as spreadsheets do. A paste changes all of its cells, or none. */
export class TableClipboard<Item> implements ClipboardClient {
  readonly #host: TableClipboardHost<Item>;

  constructor(host: TableClipboardHost<Item>) {
    this.#host = host;
  }

  actions(): ActionHandlers {
    const { columnSet, cellCursor } = this.#host;
    const hasSelection = this.#selected.rows.count > 0;
    const isEditable = columnSet.shown.some((column) => column.isEditable);
    const canClear = hasSelection && isEditable && cellCursor.isByCell;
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
    const { columnSet } = this.#host;
    const { main } = this.#selected;
    const { start, end } = main.columns;
    if (main.rows.count === 0 || start === end) return null;
    return this.#attempt(() => {
      this.#requireFew(cellCountOf([main]));
      const columns = columnSet.shown.slice(start, end);
      const cells = Array.from(main.rows, (row) => {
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
    const { owner, columnSet, tree, cellCursor } = this.#host;
    const text = this.actions().paste ? read(false).text : '';
    if (!text) return;
    this.#attempt(() => {
      const block = readTabSeparated(text, MOST_CELLS);
      const width = block?.reduce((most, { length }) => Math.max(most, length), 0) ?? 0;
      this.#requireFew(block ? block.length * width : Infinity);
      if (!block) return;
      const { main, blocks } = this.#selected;
      const { start } = main.columns;
      if (block.length * width === 1 && cellCursor.isByCell)
        return this.#fill(blocks, () => block[0][0], 'praline.paste');

      const rows: number[] = [];
      for (let row = main.rows.first; row < tree.count && rows.length < block.length; row++)
        if (!tree.isGroup(tree.placeOf(row))) rows.push(row);
      if (rows.length < block.length || start + width > columnSet.shown.length)
        throw new Refusal(
          toolkitText(owner, 'praline.pasteDoesNotFit', { rows: block.length, columns: width }),
        );
      const target = { rows: new IndexSet(rows), columns: { start, end: start + width } };
      this.#fill(
        [target],
        (down, across) => block[down][across],
        'praline.paste',
        () => cellCursor.selectBlock(target),
      );
    });
  }

  get #selected(): SelectedCells {
    return this.#host.cellCursor.selected;
  }

  #clear(name: string): void {
    this.#attempt(() => this.#fill(this.#selected.blocks, null, name));
  }

  /** Without `textAt` it empties the cells that can be edited. A cell for which that gives nothing is left alone. */
  #fill(
    blocks: readonly CellBlock[],
    textAt: TextAt | null,
    name: string,
    willWrite?: () => void,
  ): void {
    this.#requireFew(cellCountOf(blocks));
    const writes: Write<Item>[] = [];
    for (const block of blocks) this.#addWrites(writes, block, textAt);
    willWrite?.();
    try {
      this.#host.writer.write(writes, name);
    } catch (error) {
      throw new Refusal(messageOf(error));
    }
  }

  #addWrites(
    writes: Write<Item>[],
    { rows, columns: { start, end } }: CellBlock,
    textAt: TextAt | null,
  ): void {
    const { columnSet, tree } = this.#host;
    const columns = columnSet.shown.slice(start, end);
    let down = 0;
    for (const row of rows) {
      const item = this.#itemAt(row);
      const controller = tree.controllerOf(tree.placeOf(row).branch);
      columns.forEach((column, across) => {
        const text = textAt ? textAt(down, across) : column.canEdit(item) ? '' : undefined;
        if (text !== undefined && text !== column.textOf(column.valueOf(item, row), item))
          writes.push({ item, controller, column, value: this.#parse(text, item, row, column) });
      });
      down++;
    }
  }

  #parse(text: string, item: Item, row: number, column: Column<Item>): unknown {
    const { owner } = this.#host;
    try {
      if (!column.canEdit(item)) throw new Error(toolkitText(owner, 'praline.readOnlyCell'));
      return column.parse(text, item);
    } catch (error) {
      throw new Refusal(
        toolkitText(owner, 'praline.cellRefused', {
          row: row + 1,
          column: column.name,
          cause: messageOf(error),
        }),
      );
    }
  }

  #itemAt(row: number): Item {
    const { owner, tree } = this.#host;
    const { branch, index } = tree.placeOf(row);
    if ((branch.list.loader?.stateAt(index) ?? 'ready') === 'ready') return branch.list.peek(index);
    throw new Refusal(toolkitText(owner, 'praline.rowsNotLoaded'));
  }

  #requireFew(cells: number): void {
    const { owner, notices } = this.#host;
    if (cells <= MOST_CELLS) return;
    const message = toolkitText(owner, 'praline.tooManyCells', { most: MOST_CELLS });
    notices.say(message);
    throw new PralineError('too-many-cells', `${owner}: ${message}`);
  }

  #attempt<Result>(work: () => Result): Result | null {
    try {
      return work();
    } catch (error) {
      if (!(error instanceof Refusal)) throw error;
      this.#host.notices.say(error.message);
      return null;
    }
  }

  /** For menus and for keys that the browser does not know, which bring no clipboard event. */
  #copyByCommand(thenClears: boolean): void {
    const [content, app] = [this.copy(), this.#host.owner.window?.app];
    if (content && app)
      this.#after(app.clipboard.write(content), () => thenClears && this.didCut());
  }

  #pasteByCommand(): void {
    const app = this.#host.owner.window?.app;
    if (app) this.#after(app.clipboard.read(false), (content) => this.paste(() => content));
  }

  /** Acts once the clipboard has answered, unless the selection is no longer the same. */
  #after<Answer>(answer: Promise<Answer>, act: (answer: Answer) => unknown): void {
    const { window } = this.#host.owner;
    const before = this.#selected;
    const done = answer.then((value) => this.#selected.equals(before) && act(value));
    window?.app.reportRejection(done);
    window?.app.waitFor(done.catch(() => {}));
  }
}
