import { Dependencies } from '../../../model/tracking.js';
import { View } from '../../../view/tree/view.js';
import { Label } from '../../controls/label.js';
import type { Mark } from '../rows/mark.js';
import type { RowTree } from '../rows/row-tree.js';
import type { Notices } from './notices.js';

/** A view that shows one item after another. */
export interface RecycledCell<Item> {
  readonly view: View;
  /** Fills the view for an item. It runs again when something observable that it read has changed. */
  configure(item: Item): void;
}

interface SlotClient<Item> {
  make(): RecycledCell<Item>;
  warnOfMissingCell(): void;
  report(error: unknown): void;
}

/** Shown in a cell whose callback threw. */
export const FAILED_CELL = '#ERROR';

/** What a cell's view is inset by at each side, so that focus rings are not clipped. */
export const RING_ROOM = 4;

/** One cell, in a view of its own that can stand in for it if it fails. */
class Slot<Item> {
  readonly box = new View({
    clipsToBounds: true,
    layout: { justifyContent: 'center', paddingInline: RING_ROOM },
  });
  item!: Item;
  readonly #client: SlotClient<Item>;
  readonly #reads = new Dependencies();
  #cell: RecycledCell<Item> | null = null;
  #isFilled = false;

  constructor(client: SlotClient<Item>) {
    this.#client = client;
  }

  get hasFocus(): boolean {
    return this.box.window?.firstResponder?.isDescendantOf(this.box) ?? false;
  }

  show(item: Item, isStale: boolean): void {
    if (this.#isFilled && !isStale && Object.is(item, this.item)) return;
    this.item = item;
    this.#isFilled = true;
    let content: View;
    try {
      const cell = (this.#cell ??= this.#make());
      this.#reads.collect(
        () => cell?.configure(item),
        () => this.show(this.item, true),
      );
      content = cell?.view ?? failedLabel();
    } catch (error) {
      this.#client.report(error);
      content = failedLabel();
    }
    if (content.superview !== this.box) this.box.subviews = [content];
  }

  rest(): void {
    this.#isFilled = false;
    this.#reads.release();
  }

  #make(): RecycledCell<Item> | null {
    const cell: Partial<RecycledCell<Item>> | undefined = this.#client.make();
    if (cell?.view instanceof View && typeof cell.configure === 'function')
      return cell as RecycledCell<Item>;
    this.#client.warnOfMissingCell();
    return null;
  }
}

const failedLabel = (): View => new Label({ text: FAILED_CELL, color: 'dangerText' });

export interface CellPoolHost<Item> {
  readonly owner: View;
  readonly tree: RowTree<Item>;
  readonly notices: Pick<Notices<Item>, 'warn'>;
  report(error: unknown): void;
}

/**
 * The views of one kind of cell, for the rows that show. A view stays with its item as rows move,
 * and one that has focus is never given to another item.
 */
export class CellPool<Item> {
  readonly #host: CellPoolHost<Item>;
  readonly #tree: RowTree<Item>;
  readonly #client: SlotClient<Item>;
  #slots = new Map<number, Slot<Item>>();
  #spare: Slot<Item>[] = [];
  #revision = -1;
  #isStale = false;
  #focused: { readonly slot: Slot<Item>; readonly mark: Mark<Item> } | null = null;

  /** `name` says whose cells these are, in a warning. */
  constructor(host: CellPoolHost<Item>, make: () => RecycledCell<Item>, name: string) {
    this.#host = host;
    this.#tree = host.tree;
    this.#client = {
      make,
      report: (error) => host.report(error),
      warnOfMissingCell: () =>
        host.notices.warn(
          `got no cell for ${name}. Have the cell function return { view, configure }.`,
        ),
    };
  }

  /** By row. Each is a view that holds the cell's. */
  get views(): Map<number, View> {
    return new Map([...this.#slots].map(([row, { box }]) => [row, box]));
  }

  viewAt(row: number): View | undefined {
    return this.#slots.get(row)?.box;
  }

  /** Has every cell filled again. */
  invalidate(): void {
    this.#isStale = true;
  }

  /** Fills one cell again now, unless it is being worked in or all are about to be. */
  reload(row: number): void {
    const slot = this.#slots.get(row);
    if (!slot || slot.hasFocus) return;
    if (this.#revision !== this.#tree.revision) return this.invalidate();
    const held = this.#itemAt(row);
    if (held && this.#host.owner.window) slot.show(held.item, true);
  }

  /** Call before the rows change. */
  holdFocused(): void {
    const [row, slot] = [...this.#slots].find(([, each]) => each.hasFocus) ?? [0, null];
    if (this.#focused || !slot) return;
    this.#focused = {
      slot,
      mark: Object.assign(this.#tree.mark(row, false), { held: { item: slot.item } }),
    };
  }

  /** Gives some rows views, and takes them from all others. The caller puts them into the view tree. */
  assign(rows: Iterable<number>): void {
    const tree = this.#tree;
    const isRenumbered = this.#revision !== tree.revision;
    const wanted = new Map<number, Slot<Item> | null>([...rows].map((row) => [row, null]));
    const focus = this.#focusedPlace();
    const free = new Set(this.#slots.values());
    if (focus) wanted.set(...focus);
    if (focus) free.delete(focus[1]);

    const byKey = new Map(
      isRenumbered ? [...free].map((slot) => [tree.shape.keyOf(slot.item), slot]) : [],
    );
    const items = new Map<number, Item>();
    for (const [row, pinned] of wanted) {
      const kept = isRenumbered || this.#isStale ? undefined : this.#slots.get(row);
      const held = kept ?? this.#itemAt(row);
      const slot =
        held &&
        (kept ?? (isRenumbered ? byKey.get(tree.shape.keyOf(held.item)) : this.#slots.get(row)));
      if (held) items.set(row, held.item);
      if (slot && !pinned && free.delete(slot)) wanted.set(row, slot);
    }
    for (const slot of free) slot.rest();
    this.#spare.push(...free);
    this.#slots = new Map();
    for (const [row, item] of [...items].sort(([a], [b]) => a - b)) {
      const slot = wanted.get(row) ?? this.#spare.pop() ?? new Slot(this.#client);
      this.#slots.set(row, slot);
      // Filling the cell that is being worked in would throw away what has been typed there.
      slot.show(item, this.#isStale && slot !== focus?.[1]);
    }
    [this.#revision, this.#isStale] = [tree.revision, false];
  }

  /** Stops every cell from following what it read. */
  rest(): void {
    for (const slot of this.#slots.values()) slot.rest();
  }

  #itemAt(row: number): { readonly item: Item } | null {
    const tree = this.#tree;
    const place = tree.placeOf(row);
    return tree.isGroup(place) || !tree.heldAt(place)
      ? null
      : { item: place.branch.list.itemAt(place.index) };
  }

  #focusedPlace(): [number, Slot<Item>] | null {
    const { owner } = this.#host;
    const held = this.#focused;
    if (!held) return [...this.#slots].find(([, slot]) => slot.hasFocus) ?? null;
    const row = this.#tree.recover(held.mark);
    this.#tree.release(held.mark);
    this.#focused = null;
    if (!held.slot.hasFocus) return null;
    if (row >= 0) return [row, held.slot];
    // Its edit ends while its bindings still lead to the old item.
    owner.window?.makeFirstResponder(owner);
    if (held.slot.hasFocus) held.slot.box.removeFromSuperview();
    return null;
  }
}
