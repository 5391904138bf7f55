import { aNumber } from '../../../core/checks.js';
import { aColor, type Color } from '../../../core/color-tokens.js';
import { untracked } from '../../../model/signals.js';
import { anIcon, type Icon } from '../../../render/icon.js';
import { toolkitText } from '../../../view/tree/toolkit-text.js';
import type { View } from '../../../view/tree/view.js';
import type { ColumnSet } from '../columns/column-set.js';
import type { Column } from '../columns/column.js';
import type { Place } from '../rows/branch.js';
import type { RowTree } from '../rows/row-tree.js';
import { FAILED_CELL } from '../shared/cell-pool.js';

/** What one cell shows. */
export interface Cell<Item> {
  readonly column: Column<Item>;
  /** Of the column, among those that show. */
  readonly index: number;
  readonly value: unknown;
  /** For a checkbox, its label. */
  readonly text: string;
  readonly icon?: Icon | null;
  readonly color?: Color | null;
  readonly isEditable?: boolean;
  readonly isFailed?: boolean;
}

/** What one row shows. */
export interface RowContent<Item> {
  readonly kind: 'item' | 'group' | 'loading' | 'failed';
  readonly place: Place<Item>;
  readonly item?: Item;
  /** Of a row that has no cells. */
  readonly title?: string;
  readonly cells: readonly Cell<Item>[];
  /** How many steps it is indented. Null outside an outline. */
  readonly depth: number | null;
  /** Undefined if it cannot be expanded. */
  readonly isExpanded?: boolean;
  /** Whether its source threw. */
  readonly isFailed?: boolean;
}

type OnError = (error: unknown) => void;

/** No cell has room for more, and shaping a megabyte to show a few words of it would stall the page. */
const LONGEST_SHOWN = 2000;

export interface RowReaderHost<Item> {
  readonly owner: View;
  readonly tree: RowTree<Item>;
  readonly columnSet: ColumnSet<Item>;
}

/** Asks the user's callbacks what rows show. One that throws spoils only its own cell. */
export class RowReader<Item> {
  readonly #host: RowReaderHost<Item>;

  constructor(host: RowReaderHost<Item>) {
    this.#host = host;
  }

  read(row: number, indices: readonly number[], onError: OnError): RowContent<Item> {
    const head = this.readHead(row, onError);
    if (head.kind !== 'item') return head;
    return { ...head, cells: indices.map((index) => this.readCell(head, row, index, onError)) };
  }

  /** A row without its cells. */
  readHead(row: number, onError: OnError): RowContent<Item> {
    const { owner, tree } = this.#host;
    const { expansion } = tree.shape;
    const place = tree.placeOf(row);
    const { branch, index } = place;
    const depth = this.depthOf(place);
    const state =
      index < branch.list.count ? (branch.list.loader?.stateAt(index) ?? 'ready') : 'loading';
    if (state !== 'ready') {
      const title = toolkitText(
        owner,
        state === 'failed' ? 'praline.notLoaded' : 'praline.loading',
      );
      return { kind: state, place, depth, title, cells: [] };
    }
    if (tree.isGroup(place))
      return { kind: 'group', place, depth, title: this.titleOf(row), cells: [] };
    try {
      const { list } = branch;
      // A list that has content tells of its changes, and reading it would follow every one of them.
      const listed = untracked(() => (list.content === undefined ? null : [list.itemAt(index)]));
      const item = listed ? listed[0] : list.itemAt(index);
      const hasTriangle = expansion?.isExpandable(item) && !expansion.isBare?.(item);
      const isExpanded = hasTriangle ? branch.openAt(index) !== null : undefined;
      return { kind: 'item', place, item, depth, isExpanded, cells: [] };
    } catch (error) {
      onError(error);
      return { kind: 'item', place, depth, isFailed: true, cells: [] };
    }
  }

  /** The text of a row's first column that has words, or of the one given. */
  titleOf(row: number, given?: Column<Item>): string {
    const { tree, columnSet } = this.#host;
    const place = tree.placeOf(row);
    const { shown } = columnSet;
    const column =
      given ??
      shown.find(({ type, spec }) => type === 'text' || (type === 'checkbox' && spec.label)) ??
      shown[0];
    try {
      if (tree.shape.titleOf && tree.isGroup(place))
        return tree.shape.titleOf(place.branch.list.peek(place.index));
      const held = tree.heldAt(place);
      if (!held || !column) return '';
      const label = column.type === 'checkbox' ? column.spec.label?.(held.item) : undefined;
      return (label ?? column.textOf(column.valueOf(held.item, row), held.item)).slice(
        0,
        LONGEST_SHOWN,
      );
    } catch {
      // Drawing the cell reports it.
      return '';
    }
  }

  /** How many steps a row is indented, which a group does not add to. Null outside an outline. */
  depthOf({ branch }: Place<Item>): number | null {
    let top = branch;
    while (top.parent?.parent) top = top.parent;
    return this.#host.tree.shape.expansion ? branch.level - Number(top.isGroup) : null;
  }

  /** `head` is that of a row that has an item. */
  readCell(head: RowContent<Item>, row: number, index: number, onError: OnError): Cell<Item> {
    const { owner, columnSet } = this.#host;
    const column = columnSet.shown[index];
    if (head.isFailed) return failed(column, index);
    const item = head.item as Item;
    const { spec, type } = column;
    if (spec.cell) return { column, index, value: null, text: '' };
    try {
      const value = column.valueOf(item, row);
      const whole =
        type === 'checkbox' ? String(spec.label?.(item) ?? '') : column.textOf(value, item);
      const text = whole.length > LONGEST_SHOWN ? whole.slice(0, LONGEST_SHOWN) : whole;
      if (column.isTyped && !spec.icon && !spec.color) return { column, index, value, text };

      const what = (part: string) => (): string =>
        `In the column "${column.id}" of ${owner}, the ${part}`;
      const [icon, color] = [type === 'icon' ? value : spec.icon?.(item), spec.color?.(item)];
      if (type === 'progress') aNumber(value ?? 0, what('progress'));
      return {
        column,
        index,
        value,
        text,
        icon: icon ? anIcon(icon, what('icon')) : null,
        color: color ? aColor(color, what('colour')) : null,
        isEditable: type === 'checkbox' && column.canEdit(item),
      };
    } catch (error) {
      onError(error);
      return failed(column, index);
    }
  }
}

function failed<Item>(column: Column<Item>, index: number): Cell<Item> {
  return { column, index, value: null, text: FAILED_CELL, isFailed: true };
}
