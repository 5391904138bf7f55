import type { IndexRange } from '../../../core/index-set.js';
import { isSameValue } from '../../../model/markers.js';
import { Dependencies } from '../../../model/tracking.js';
import type { Cell, RowContent, RowReader } from './row-reader.js';

/** Something that was read, and follows the observable values that went into it. */
class Reading<Value> extends Dependencies {
  /** Null until it is first read. */
  value: Value | null = null;
  isStale = true;
}

class CachedRow<Item> {
  readonly head = new Reading<RowContent<Item>>();
  /** By the index of their column. */
  readonly cells = new Map<number, Reading<Cell<Item>>>();
  content: RowContent<Item> | null = null;
  /** The columns of `content`, or null if anything in the row is stale. */
  indices: readonly number[] | null = null;
  /** Behind the cache's own if all rows have been invalidated since it was read. */
  generation = 0;

  invalidateCells(): void {
    this.indices = null;
    for (const cell of this.cells.values()) cell.isStale = true;
  }

  release(): void {
    this.head.release();
    for (const cell of this.cells.values()) cell.release();
  }
}

/**
 * What the visible rows show, for drawing and for semantics. A cell is read once, and again only
 * when it is invalidated or an observable value that it read has changed. What reads the same as
 * before stays the same object, so that nothing made from it need be made again.
 */
export class RowCache<Item> {
  /** A column whose cells are kept even while they are not asked for. */
  keptColumn = -1;
  readonly #reader: Pick<RowReader<Item>, 'readHead' | 'readCell'>;
  readonly #didChange: (row: number, isHead: boolean) => void;
  readonly #rows = new Map<number, CachedRow<Item>>();
  #generation = 0;
  #failure: { readonly error: unknown } | null = null;
  readonly #onError = (error: unknown): void => void (this.#failure ??= { error });

  /** `didChange` runs when an observed value has made a cell of a row stale, or else its head. */
  constructor(
    reader: Pick<RowReader<Item>, 'readHead' | 'readCell'>,
    didChange: (row: number, isHead: boolean) => void,
  ) {
    this.#reader = reader;
    this.#didChange = didChange;
  }

  read(row: number, indices: readonly number[]): RowContent<Item> {
    let cached = this.#rows.get(row);
    if (!cached) this.#rows.set(row, (cached = new CachedRow()));
    if (cached.generation !== this.#generation) this.invalidate(row);
    cached.generation = this.#generation;
    const before = cached.content;
    const isFresh = isSameValue(cached.indices, indices);
    cached.indices = indices;
    if (before && isFresh) return before;

    const head = this.#headOf(cached, row);
    const cells =
      head.kind === 'item' ? indices.map((index) => this.#cellOf(cached, head, row, index)) : [];
    if (cached.cells.size > cells.length) this.#dropOtherCells(cached, cells.length ? indices : []);
    const isSame = before && isSameHead(before, head) && isSameValue(before.cells, cells);
    return (cached.content = isSame ? before : { ...head, cells });
  }

  /** The first error of the user's callbacks since the last call. One is enough to find a fault. */
  takeFailure(): { readonly error: unknown } | null {
    const failure = this.#failure;
    this.#failure = null;
    return failure;
  }

  invalidateAll(): void {
    this.#generation++;
  }

  /** Without an index, the whole row. The row's item is asked for again in any case. */
  invalidate(row: number, index?: number): void {
    const cached = this.#rows.get(row);
    if (!cached) return;
    cached.head.isStale = true;
    cached.indices = null;
    if (index === undefined) return cached.invalidateCells();
    const cell = cached.cells.get(index);
    if (cell) cell.isStale = true;
  }

  /** Forgets all other rows, and stops following them. */
  keepOnly({ start, end }: IndexRange, others: readonly number[] = []): void {
    this.#rows.forEach((cached, row) => {
      if ((row >= start && row < end) || others.includes(row)) return;
      cached.release();
      this.#rows.delete(row);
    });
  }

  #headOf(cached: CachedRow<Item>, row: number): RowContent<Item> {
    const { head } = cached;
    if (head.value && !head.isStale) return head.value;
    head.isStale = false;
    return (head.value = head.collect(
      () => this.#reader.readHead(row, this.#onError),
      () => {
        // An array says itself when its items change. Any other source may mean just that by this.
        const isArray = head.value?.place.branch.list.content !== undefined;
        this.invalidate(row, isArray ? -1 : undefined);
        this.#didChange(row, true);
      },
    ));
  }

  #cellOf(cached: CachedRow<Item>, head: RowContent<Item>, row: number, index: number): Cell<Item> {
    const reading = cached.cells.get(index) ?? new Reading<Cell<Item>>();
    const before = reading.value;
    if (before && !reading.isStale) return before;
    if (!before) cached.cells.set(index, reading);
    reading.isStale = false;
    const cell = reading.collect(
      () => this.#reader.readCell(head, row, index, this.#onError),
      () => {
        reading.isStale = true;
        cached.indices = null;
        this.#didChange(row, false);
      },
    );
    return (reading.value = before && isSameCell(before, cell) ? before : cell);
  }

  #dropOtherCells({ cells }: CachedRow<Item>, indices: readonly number[]): void {
    for (const [index, cell] of cells) {
      if (indices.includes(index) || (index === this.keptColumn && indices.length > 0)) continue;
      cell.release();
      cells.delete(index);
    }
  }
}

function isSameHead<Item>(a: RowContent<Item>, b: RowContent<Item>): boolean {
  return (
    a.kind === b.kind &&
    Object.is(a.item, b.item) &&
    a.place.branch === b.place.branch &&
    a.place.index === b.place.index &&
    a.title === b.title &&
    a.depth === b.depth &&
    a.isExpanded === b.isExpanded
  );
}

function isSameCell<Item>(a: Cell<Item>, b: Cell<Item>): boolean {
  return (
    a.text === b.text &&
    isSameValue(a.value, b.value) &&
    a.column === b.column &&
    a.icon === b.icon &&
    a.color === b.color &&
    a.isEditable === b.isEditable &&
    a.isFailed === b.isFailed
  );
}
