import { invalidValue } from '../../../core/checks.js';
import { describe, PralineError, suggestion } from '../../../core/errors.js';
import { clamp } from '../../../core/geometry.js';
import { firstIndexWhere } from '../../../core/sorted.js';
import type { Column } from './column.js';

/** What the user can change of a column. */
export interface ColumnState {
  readonly id: string;
  readonly width: number;
  readonly isHidden: boolean;
  readonly isFrozen: boolean;
}

export type SavedColumnState = Pick<ColumnState, 'id'> & Partial<ColumnState>;

const DEFAULT_WIDTH = 120;

/** Frozen columns scroll after all if they would leave the others less room than this. */
const LEAST_SCROLLING_WIDTH = 64;

/** A table's columns as the user has arranged them, and where they lie, counting from the leading edge. */
export class ColumnSet<Item> {
  /** In the user's order, hidden ones too. */
  all: readonly Column<Item>[] = [];
  /** Frozen ones first. Indices of columns are into this. */
  shown: readonly Column<Item>[] = [];
  /** The user's order, or null while it is the program's. It may name columns that are not there. */
  order: readonly string[] | null = null;
  overrides = new Map<string, SavedColumnState>();
  #given: readonly Column<Item>[] = [];
  #byId = new Map<string, Column<Item>>();
  #indices = new Map<string | null, number>();
  #edges: number[] = [0];
  #frozenCount = 0;
  #room = 0;

  set columns(columns: readonly Column<Item>[]) {
    this.#given = columns;
    this.#byId = new Map(columns.map((column) => [column.id, column]));
    this.arrange();
  }

  /** Where each column starts, and the last one ends. It is replaced whenever they are measured. */
  get edges(): readonly number[] {
    return this.#edges;
  }

  get totalWidth(): number {
    return this.#edges[this.shown.length];
  }

  get frozenCount(): number {
    return this.#edges[this.#frozenCount] > this.#room - LEAST_SCROLLING_WIDTH
      ? 0
      : this.#frozenCount;
  }

  get frozenWidth(): number {
    return this.#edges[this.frozenCount];
  }

  /** Of all columns, with the widths that flexible ones have now. */
  get states(): ColumnState[] {
    return this.all.map((column) => {
      const [state, index] = [this.stateOf(column), this.indexOf(column.id)];
      return index < 0 ? state : { ...state, width: this.widthOf(index) };
    });
  }

  get(id: string): Column<Item> | undefined {
    return this.#byId.get(id);
  }

  /** `owner` names the table in the error for an unknown id. */
  require(id: string, owner: object): Column<Item> {
    const column = this.#byId.get(id);
    if (column) return column;
    const remedy =
      suggestion(String(id), this.#byId.keys()) || ' Use the id of one of its columns.';
    throw new PralineError(
      'invalid-value',
      `${String(owner)} has no column ${describe(id)}.${remedy}`,
    );
  }

  /** -1 for one that is hidden or unknown. */
  indexOf(id: string | null): number {
    return this.#indices.get(id) ?? -1;
  }

  /** Throws for a column that is hidden or unknown. */
  requireIndexOf(id: string, owner: object): number {
    const index = this.indexOf(this.require(id, owner).id);
    if (index < 0)
      throw invalidValue(`A column given to ${String(owner)}`, 'one that is not hidden', id);
    return index;
  }

  stateOf({ id, spec }: Column<Item>): ColumnState {
    const { width = DEFAULT_WIDTH, isHidden = false, isFrozen = false } = spec;
    return { id, width, isHidden, isFrozen, ...this.overrides.get(id) };
  }

  startOf(index: number): number {
    return this.#edges[index];
  }

  widthOf(index: number): number {
    return this.#edges[index + 1] - this.#edges[index];
  }

  /** The column at a distance from the leading edge, or the number of columns past the last. */
  indexAt(distance: number): number {
    return firstIndexWhere(this.shown.length, (index) => this.#edges[index + 1] > distance);
  }

  /** Lets flexible columns fill a viewport. Returns whether any width has changed. */
  fit(room: number): boolean {
    if (room === this.#room) return false;
    const before = this.totalWidth;
    this.#room = room;
    this.#measure();
    return this.totalWidth !== before;
  }

  /** Call `arrange` afterwards. */
  override(column: Column<Item>, changes: Partial<ColumnState>): void {
    const { id } = column;
    const width = changes.width === undefined ? {} : { width: column.limitWidth(changes.width) };
    this.overrides.set(id, { ...this.overrides.get(id), ...changes, ...width, id });
  }

  /** Puts a column at an index among those that show. It is frozen if it lands among frozen ones. */
  move(column: Column<Item>, index: number): void {
    const others = this.shown.filter((other) => other !== column);
    const at = clamp(index, 0, others.length);
    const frozen = others.filter((other) => this.stateOf(other).isFrozen).length;
    const { isFrozen } = this.stateOf(column);
    if (at !== frozen && isFrozen !== at < frozen) this.override(column, { isFrozen: at < frozen });
    // Of its two neighbours, only one on its own side of the frozen edge says where it goes.
    const followsOne = at > 0 && (at !== frozen || isFrozen);
    const order = this.all.filter((other) => other !== column);
    order.splice(
      followsOne ? order.indexOf(others[at - 1]) + 1 : Math.max(0, order.indexOf(others[at])),
      0,
      column,
    );
    this.order = order.map(({ id }) => id);
  }

  /** A column that the user's order does not name follows the one before it in the program's. */
  arrange(): void {
    const ranks = new Map(this.order?.map((id, rank) => [id, rank]));
    let last = -1;
    const ranked = this.#given.map((column) => ({
      column,
      rank: (last = ranks.get(column.id) ?? last),
    }));
    this.all = ranked.sort((a, b) => a.rank - b.rank).map(({ column }) => column);
    const visible = this.all.filter((column) => !this.stateOf(column).isHidden);
    const isFrozen = (column: Column<Item>): boolean => this.stateOf(column).isFrozen;
    this.#frozenCount = visible.filter(isFrozen).length;
    this.shown = [...visible.filter(isFrozen), ...visible.filter((column) => !isFrozen(column))];
    this.#indices = new Map(this.shown.map(({ id }, index) => [id, index]));
    this.#measure();
  }

  #measure(): void {
    const widths = this.shown.map((column) => this.stateOf(column).width);
    const shares = this.shown.map(
      ({ id, spec }) => (this.overrides.get(id)?.width === undefined && spec.flex) || 0,
    );
    const sum = (values: readonly number[]): number => values.reduce((a, b) => a + b, 0);
    let [spare, sharesLeft] = [Math.max(0, this.#room - sum(widths)), sum(shares)];
    this.#edges = [0];
    this.shown.forEach(({ spec }, index) => {
      const share = shares[index];
      const due = share === sharesLeft ? spare : Math.floor((spare * share) / sharesLeft);
      const extra = share > 0 ? clamp(due, 0, (spec.maxWidth ?? Infinity) - widths[index]) : 0;
      [spare, sharesLeft] = [spare - extra, sharesLeft - share];
      this.#edges.push(this.#edges[index] + widths[index] + extra);
    });
  }
}
