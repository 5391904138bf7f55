import {
  clamp,
  fromLeading,
  type Direction,
  type Point,
  type Rect,
  type Size,
} from '../../../core/geometry.js';
import { IndexSet, type IndexRange } from '../../../core/index-set.js';
import { firstIndexWhere } from '../../../core/sorted.js';
import type { Branch } from '../rows/branch.js';
import type { RowTree } from '../rows/row-tree.js';
import { GROUP_HEIGHT } from '../shared/shared-look.js';

export interface LayoutSettings {
  readonly width: number;
  readonly itemSize: Size;
  readonly gap: number;
  readonly isList: boolean;
  readonly direction: Direction;
}

/** The items of one section, or all of them. */
export interface Block<Item> {
  readonly branch: Branch<Item>;
  readonly hasHeader: boolean;
  /** The tree's row, and the index among all items, of its first item. */
  readonly firstRow: number;
  readonly firstIndex: number;
  /** Its first line among all lines, a header counting as one. */
  readonly firstLine: number;
  readonly count: number;
  readonly top: number;
  /** Where its first line of items lies. */
  readonly itemsTop: number;
  readonly bottom: number;
}

/** Where the items of a collection lie. It keeps nothing for any one item. */
export class ItemLayout<Item> {
  readonly blocks: Block<Item>[] = [];
  readonly perLine: number;
  readonly lineCount: number;
  readonly #settings: LayoutSettings;
  readonly #step: Size;

  constructor(tree: RowTree<Item>, settings: LayoutSettings) {
    const { width, itemSize, gap, isList } = (this.#settings = settings);
    this.perLine = isList ? 1 : Math.max(1, Math.floor((width - gap) / (itemSize.width + gap)));
    this.#step = {
      width: Math.max(gap, (width - gap) / this.perLine),
      height: itemSize.height + gap,
    };
    const hasHeader = tree.shape.titleOf !== undefined;
    let [top, firstIndex, firstLine] = [0, 0, 0];
    void tree.count;
    for (const branch of hasHeader ? tree.root.open : [tree.root]) {
      const { count } = branch;
      const lines = Math.ceil(count / this.perLine);
      const itemsTop = top + (hasHeader ? GROUP_HEIGHT : 0) + gap;
      const bottom = itemsTop + lines * this.#step.height;
      this.blocks.push({
        branch,
        hasHeader,
        firstRow: branch.rowOf(0),
        firstIndex,
        firstLine,
        count,
        top,
        itemsTop,
        bottom,
      });
      [top, firstIndex, firstLine] = [
        bottom,
        firstIndex + count,
        firstLine + lines + Number(hasHeader),
      ];
    }
    this.lineCount = firstLine;
  }

  get height(): number {
    return this.blocks.at(-1)?.bottom ?? 0;
  }

  get itemCount(): number {
    const last = this.blocks.at(-1);
    return last ? last.firstIndex + last.count : 0;
  }

  /** The block that a row of the tree is in, or is the header of. */
  blockOf(row: number): Block<Item> | undefined {
    return this.#block(({ firstRow, count }) => firstRow + count > row);
  }

  /** Past the end it is the last. */
  blockAt(y: number): Block<Item> | undefined {
    return this.#block(({ bottom }) => bottom > y);
  }

  indexOf(row: number): number {
    const block = this.blockOf(row);
    return block && row >= 0 ? block.firstIndex + row - block.firstRow : -1;
  }

  rowOf(index: number): number {
    const block = this.#block(({ firstIndex, count }) => firstIndex + count > index);
    return block ? block.firstRow + index - block.firstIndex : -1;
  }

  /** Of an item, or of a section's header. */
  rectOf(row: number): Rect {
    const block = this.blockOf(row);
    const { width } = this.#settings;
    if (!block || row < block.firstRow)
      return { x: 0, y: block?.top ?? 0, width, height: GROUP_HEIGHT };
    return this.slotRect(block, row - block.firstRow);
  }

  slotRect({ itemsTop }: Block<Item>, index: number): Rect {
    const { width, itemSize, gap, direction } = this.#settings;
    const column = index % this.perLine;
    const [x, end] = [column, column + 1].map((edge) => Math.round(gap + edge * this.#step.width));
    const y = itemsTop + Math.floor(index / this.perLine) * this.#step.height;
    const rect = { x, y, width: Math.max(0, end - x - gap), height: itemSize.height };
    return fromLeading(rect, { x: 0, y: 0, width, height: 0 }, direction);
  }

  /** The index in a block of the slot nearest to a point. It may be past the last item. */
  slotAt(block: Block<Item>, { x, y }: Point): number {
    const half = this.#settings.gap / 2;
    const line = Math.max(0, Math.floor((y - block.itemsTop + half) / this.#step.height));
    return (
      line * this.perLine +
      clamp(Math.floor((this.#fromEdge(x) - half) / this.#step.width), 0, this.perLine - 1)
    );
  }

  /** The rows of the items that a rectangle touches. */
  rowsIn({ x, y, width, height }: Rect): IndexSet {
    const { gap } = this.#settings;
    const { perLine } = this;
    const step = this.#step;
    const [near, far] = [this.#fromEdge(x), this.#fromEdge(x + width)].sort((a, b) => a - b);
    const [first, end] = [
      Math.max(0, Math.floor(near / step.width)),
      Math.min(perLine, Math.ceil((far - gap) / step.width)),
    ];
    const ranges: IndexRange[] = [];
    for (const { firstRow, count, itemsTop } of this.blocksIn(y, height)) {
      const firstLine = Math.max(0, Math.floor((y - itemsTop + gap) / step.height));
      const endLine = Math.min(
        Math.ceil(count / perLine),
        Math.ceil((y + height - itemsTop) / step.height),
      );
      const add = (from: number, to: number): unknown =>
        to > from && ranges.push({ start: firstRow + from, end: firstRow + Math.min(count, to) });
      if (end - first === perLine) add(firstLine * perLine, endLine * perLine);
      else
        for (let line = firstLine; line < endLine; line++)
          add(line * perLine + first, line * perLine + end);
    }
    return IndexSet.fromRanges(ranges);
  }

  blocksIn(y: number, height: number): Block<Item>[] {
    const { blocks } = this;
    const indexWhere = (test: (block: Block<Item>) => boolean): number =>
      firstIndexWhere(blocks.length, (at) => test(blocks[at]));
    return blocks.slice(
      indexWhere(({ bottom }) => bottom > y),
      indexWhere(({ top }) => top >= y + height),
    );
  }

  /** Where a block's header is while the viewport begins at `y`: it stays in sight until the next pushes it away. */
  headerRect({ top, bottom }: Block<Item>, y: number): Rect {
    return {
      x: 0,
      y: clamp(y, top, bottom - GROUP_HEIGHT),
      width: this.#settings.width,
      height: GROUP_HEIGHT,
    };
  }

  /** The item some lines above or below another, in the same column as far as there is one. */
  rowBelow(row: number, lines: number): number {
    const { perLine } = this;
    const filled = this.blocks.filter(({ count }) => count > 0);
    let at = filled.indexOf(this.blockOf(row) as Block<Item>);
    if (at < 0) return row;
    const column = (row - filled[at].firstRow) % perLine;
    const linesIn = (index: number): number => Math.ceil(filled[index].count / perLine);
    let line = Math.floor((row - filled[at].firstRow) / perLine) + lines;
    while (line < 0 && at > 0) line += linesIn(--at);
    while (line >= linesIn(at) && at < filled.length - 1) line -= linesIn(at++);
    return (
      filled[at].firstRow +
      Math.min(filled[at].count - 1, clamp(line, 0, linesIn(at) - 1) * perLine + column)
    );
  }

  #fromEdge(x: number): number {
    return this.#settings.direction === 'rtl' ? this.#settings.width - x : x;
  }

  #block(isPast: (block: Block<Item>) => boolean): Block<Item> | undefined {
    const { blocks } = this;
    return blocks[
      Math.min(
        blocks.length - 1,
        firstIndexWhere(blocks.length, (at) => isPast(blocks[at])),
      )
    ];
  }
}
