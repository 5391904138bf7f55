import { IndexSet, NO_INDICES } from '../../../core/index-set.js';
import { isSameValue } from '../../../model/markers.js';
import type { RowSelection } from '../rows/row-selection.js';
import type { RowTree } from '../rows/row-tree.js';

/** The selection as the program sees it: as items, and as changes that are worth a notification. */
export class PublicSelection<Item> {
  readonly #tree: RowTree<Item>;
  readonly #selection: RowSelection<Item>;
  #last = { rows: NO_INDICES, lead: -1, item: null as unknown, columns: '' };
  #known: { readonly rows: IndexSet; readonly items: readonly Item[] } | null = null;
  #seenRevision = -1;

  constructor(tree: RowTree<Item>, selection: RowSelection<Item>) {
    this.#tree = tree;
    this.#selection = selection;
  }

  /** It is the same array until other items are selected. */
  get items(): readonly Item[] {
    const { rows } = this.#selection;
    if (this.#known?.rows !== rows) {
      const { items } = this.#selection;
      const before = this.#known?.items;
      this.#known = {
        rows,
        items: before && isSameValue(items, before) ? before : Object.freeze(items),
      };
    }
    return this.#known.items;
  }

  set items(items: readonly Item[]) {
    const rows = this.#tree.find(items).flatMap((place) => place?.branch.rowOf(place.index) ?? []);
    this.#selection.set(new IndexSet(rows));
  }

  /** Call at each layout. A change to the rows may have moved or removed selected ones. */
  followRows(): void {
    const tree = this.#tree;
    tree.flush();
    if (this.#seenRevision === tree.revision) return;
    this.#seenRevision = tree.revision;
    this.#selection.remember();
    this.#selection.announce();
  }

  /** Returns whether the selection differs from that at the last call. `columns` is any text that stands for the selected columns. */
  takeChange(columns: string): boolean {
    const { rows, lead } = this.#selection;
    const before = this.#last;
    const list = lead < 0 ? null : this.#tree.placeOf(lead).branch.list;
    // A source may make its items afresh at each reading.
    const item = list?.content !== undefined || list?.loader ? this.#selection.leadItem : null;
    this.#last = { rows, lead, item, columns };
    const isSameCell = lead === before.lead && columns === before.columns;
    return !isSameCell || !Object.is(item, before.item) || !rows.equals(before.rows);
  }
}
