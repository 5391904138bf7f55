import { IndexSet, NO_INDICES, type IndexRange } from '../../../core/index-set.js';
import { firstIndexWhere } from '../../../core/sorted.js';
import type { Branch, Place } from './branch.js';
import type { Mark } from './mark.js';
import type { TreeSelection } from './row-shape.js';
import type { RowTree } from './row-tree.js';

/** After a reload, a larger selection stays on the same rows and does not follow its items. */
const MOST_FOLLOWED = { inArray: 100_000, inSource: 1000 };

/** How a click or key changes the selection. `'point'` moves only the cursor. */
export type Gesture = 'replace' | 'extend' | 'toggle' | 'point';

/**
 * The selected rows, and the cursor that keys act on. Each branch holds its own part, or leaves it
 * to the controller that its rows come from.
 */
export class RowSelection<Item> {
  readonly #tree: RowTree<Item>;
  readonly #didChange: () => void;
  #known: { readonly revision: number; readonly source: unknown; readonly rows: IndexSet } | null =
    null;
  #cursor: Mark<Item> | null = null;
  /** Whether the user has put the cursor on a row that is not selected. */
  #isCursorFree = false;
  #anchor: Mark<Item> | null = null;
  #isWriting = false;
  /** How many calls of `together` are under way. */
  #depth = 0;

  constructor(tree: RowTree<Item>, didChange: () => void) {
    this.#tree = tree;
    this.#didChange = didChange;
  }

  get rows(): IndexSet {
    const tree = this.#tree;
    tree.flush();
    // A controller's other listeners may ask before its change has been heard of here.
    const source = tree.shape.selection?.read() ?? tree.root.list.selection;
    const known = tree.isConnected || source ? this.#known : null;
    if (known?.revision === tree.revision && known.source === source) return known.rows;
    const ranges: IndexRange[] = [];
    const byParent = tree.shape.selection?.read();
    for (const branch of tree.root.withDescendants()) {
      const indices = byParent?.get(branch.item) ?? branch.list.selection ?? branch.selected;
      for (const range of indices.ranges) {
        const within = { start: range.start, end: Math.min(range.end, branch.count) };
        branch.forEachRun(within, ({ start, end }, row) =>
          ranges.push({ start: row, end: row + end - start }),
        );
      }
    }
    this.#known = { revision: tree.revision, source, rows: IndexSet.fromRanges(ranges) };
    return this.#known.rows;
  }

  /** The row that keys act on, or -1. */
  get cursor(): number {
    const { rows } = this;
    const row = this.#cursor?.row ?? -1;
    return row >= 0 && row < this.#tree.count && (this.#isCursorFree || rows.has(row))
      ? row
      : rows.first;
  }

  /** Where the cursor was before its row went, or -1. */
  get lostCursor(): number {
    return this.#cursor?.isGone ? this.#cursor.nearestRow : -1;
  }

  /** The selected row that stands for the whole selection, or -1. */
  get lead(): number {
    const { cursor, rows } = this;
    return rows.has(cursor) ? cursor : rows.first;
  }

  /** The cursor still has it after its page has left memory. */
  get leadItem(): Item | null {
    const { lead } = this;
    if (lead < 0) return null;
    const kept = this.#cursor?.row === lead ? this.#cursor.held : null;
    return (this.#tree.heldAt(this.#tree.placeOf(lead)) ?? kept)?.item ?? null;
  }

  get places(): Place<Item>[] {
    return Array.from(this.rows, (row) => this.#tree.placeOf(row));
  }

  /** Those that have not come yet are left out. */
  get items(): Item[] {
    return this.places.flatMap((place) => this.#tree.heldAt(place) ?? []).map(({ item }) => item);
  }

  /** Groups are left out. */
  set(rows: IndexSet, cursor: number = rows.first, anchor: number | null = cursor): void {
    this.#point(cursor, anchor);
    this.#write(rows);
    this.#isCursorFree =
      cursor >= 0 && !this.rows.has(cursor) && !this.#tree.isGroup(this.#tree.placeOf(cursor));
    this.announce();
  }

  /** Makes several changes, and tells of them as one. */
  together(change: () => void): void {
    this.#depth++;
    try {
      change();
    } finally {
      this.#depth--;
    }
    this.announce();
  }

  announce(): void {
    if (this.#depth === 0) this.#didChange();
  }

  apply(gesture: Gesture, row: number): void {
    const { rows, cursor } = this;
    const one = new IndexSet([row]);
    if (gesture === 'replace') return this.set(one);
    if (gesture === 'point') return this.set(rows, row);
    if (gesture === 'toggle')
      return this.set(rows.has(row) ? rows.subtract(one) : rows.union(one), row);
    const marked = this.#cursor?.row === cursor ? (this.#anchor?.row ?? -1) : -1;
    const anchor = marked >= 0 ? marked : cursor >= 0 ? cursor : row;
    const span = (end: number): IndexSet =>
      IndexSet.range(Math.min(anchor, end), Math.max(anchor, end) + 1);
    this.set(rows.subtract(span(cursor >= 0 ? cursor : row)).union(span(row)), row, anchor);
  }

  /** A controller's selection has changed. */
  sourceDidChange(): void {
    this.#known = null;
    if (this.#isWriting) return;
    this.#isCursorFree = false;
    this.announce();
  }

  /** Notes the selected items, while they are still there to be read. */
  remember(): void {
    const tree = this.#tree;
    const cursor = this.#cursor;
    if (cursor && !cursor.isGone) cursor.held ??= tree.heldAt(cursor);
    for (const branch of tree.root.withDescendants()) {
      const { selected, list } = branch;
      if (selected.ranges.length === 0) {
        branch.selectedItems = null;
        continue;
      }
      const isFollowed =
        selected.count <= MOST_FOLLOWED[list.content === undefined ? 'inSource' : 'inArray'];
      const held = isFollowed
        ? Array.from(selected, (index) => tree.heldAt({ branch, index }))
        : [null];
      branch.selectedItems = held.includes(null) ? null : held.map((entry) => entry?.item as Item);
    }
  }

  #point(cursor: number, anchor: number | null): void {
    const tree = this.#tree;
    const marked = (old: Mark<Item> | null, row: number): Mark<Item> | null => {
      tree.release(old);
      return row < 0 ? null : tree.mark(row, true);
    };
    this.#cursor = marked(this.#cursor, cursor);
    if (anchor !== null) this.#anchor = marked(this.#anchor, anchor);
  }

  #write(rows: IndexSet): void {
    const { root, shape } = this.#tree;
    const parts = root
      .withDescendants()
      .map((branch) => ({ branch, indices: partIn(branch, rows) }));
    this.#isWriting = true;
    try {
      if (shape.selection) this.#writeToTree(shape.selection, rows, parts);
      for (const { branch, indices } of shape.selection ? [] : parts) {
        const { list } = branch;
        if (!list.selection) branch.selected = indices;
        else if (!list.selection.equals(indices)) list.selection = indices;
      }
    } finally {
      this.#isWriting = false;
      this.#known = null;
      this.remember();
    }
  }

  #writeToTree(
    selection: TreeSelection<Item>,
    rows: IndexSet,
    parts: readonly { branch: Branch<Item>; indices: IndexSet }[],
  ): void {
    const tree = this.#tree;
    const items: Item[] = [];
    for (const row of rows) {
      const place = tree.placeOf(row);
      if (!tree.isGroup(place)) items.push(place.branch.list.peek(place.index));
    }
    const filled = parts.filter(({ indices }) => indices.count > 0);
    selection.select(
      new Map(filled.map(({ branch, indices }) => [branch.item, indices])),
      items,
      items.length > 0 ? tree.placeOf(rows.first).branch.lineage : [],
    );
  }
}

/** The indices of a branch's own children among some rows, without its groups. */
function partIn<Item>(branch: Branch<Item>, { ranges }: IndexSet): IndexSet {
  if (ranges.length === 0) return NO_INDICES;
  const found: IndexRange[] = [];
  branch.forEachRun({ start: 0, end: branch.count }, ({ start, end }, row) => {
    const shift = start - row;
    let at = firstIndexWhere(ranges.length, (index) => ranges[index].end > row);
    for (; at < ranges.length && ranges[at].start + shift < end; at++)
      found.push({
        start: Math.max(start, ranges[at].start + shift),
        end: Math.min(end, ranges[at].end + shift),
      });
  });
  const groups = branch.open.filter((child) => child.isGroup).map((child) => child.index);
  return IndexSet.fromRanges(found).subtract(new IndexSet(groups));
}
