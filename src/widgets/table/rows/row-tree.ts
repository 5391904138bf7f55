import { describe, PralineError } from '../../../core/errors.js';
import type { IndexRange } from '../../../core/index-set.js';
import { observedUpdates, type ListChange } from '../../../model/collections/list-change.js';
import { CATCH_UP, KEY_OF } from '../../../model/internal-keys.js';
import { applyReset, applyIncremental } from './branch-changes.js';
import { Branch, type Place } from './branch.js';
import { findPlaces } from './find-places.js';
import { Mark } from './mark.js';
import type { RowList } from './row-list.js';
import { flatShape, type RowShape, type Sorter } from './row-shape.js';

export interface TreeObserver {
  /** The rows are still numbered as they were. `isReload` means that nothing is known of what changes. */
  willChange(isReload: boolean): void;
  didChange(): void;
  /** Observed properties of some items have been written to, and no row has moved. */
  itemsWereWritten(): void;
  expansionDidChange(): void;
  selectionDidChange(): void;
  isArranging(settled: Promise<void>): void;
  report(error: unknown): void;
}

/** Past this many levels, a tree is taken to be endless. */
const MOST_LEVELS = 1000;

/** A longer list is searched for expanded children only where it shows. */
const LONGEST_SEARCHED = 1000;

const isBehind = <Item>({ list, count }: Branch<Item>): boolean =>
  list.content !== undefined && list.count !== count;

/** Lays a list, sections or a tree out as rows. Its cost follows the open branches, not the rows. */
export class RowTree<Item> {
  readonly root: Branch<Item>;
  /** Advances at every change. */
  revision = 0;
  readonly #observer: TreeObserver;
  readonly #marks = new Set<Mark<Item>>();
  /** Branches that may have children which ought to be open and are not. */
  readonly #unsearched = new Set<Branch<Item>>();
  /** Keys whose expansion has failed, so that each is reported once. */
  readonly #refused = new Set<unknown>();
  /** The branches that had rows in sight when that was last said. */
  #shown: Branch<Item>[] = [];
  #shape: RowShape<Item> = flatShape<Item>([], null);
  #stopFollowingShape: (() => void) | null = null;
  /** Of the open branches that are not groups. While it matches the expansion, nothing needs to be searched. */
  #expandedCount = 0;

  constructor(observer: TreeObserver) {
    this.#observer = observer;
    this.root = new Branch(null, null as Item, this.#shape.listFor(null, null), false);
  }

  get shape(): RowShape<Item> {
    return this.#shape;
  }

  /** Open branches, marks and the selection go on with the items that are still there. */
  set shape(shape: RowShape<Item>) {
    const wasFollowing = this.isConnected;
    if (!shape.isGroup !== !this.#shape.isGroup || !shape.expansion !== !this.#shape.expansion)
      for (const child of this.root.open.toReversed()) this.close(child);
    this.#stopFollowingShape?.();
    this.#shape = shape;
    if (wasFollowing) this.#followShape();
    this.reload(this.root);
  }

  get count(): number {
    this.flush();
    return this.root.size;
  }

  /** Whether it hears of changes, as it does while its view is in a window. */
  get isConnected(): boolean {
    return this.#stopFollowingShape !== null;
  }

  /** Does what has been put off. Rows are numbered for sure only after this. */
  flush(): void {
    const { root } = this;
    root.list.controller?.[CATCH_UP]();
    if (!this.isConnected && root.withDescendants().some(isBehind)) this.#catchUp(root);
    for (const branch of this.#unsearched) {
      // A list that is ahead of its notifications cannot be read by the indices known here.
      if (branch.count === branch.list.count && this.#unsearched.delete(branch))
        this.#search(branch);
    }
  }

  placeOf(row: number): Place<Item> {
    return this.root.placeAt(row);
  }

  isGroup({ branch, index }: Place<Item>): boolean {
    return branch === this.root && (branch.openAt(index)?.isGroup ?? false);
  }

  /** The item at a place. Null for a section, for a row that has not come, and if its source throws. */
  heldAt(place: Place<Item>): { readonly item: Item } | null {
    const { branch, index } = place;
    const { list } = branch;
    if (index >= list.count || (list.loader?.stateAt(index) ?? 'ready') !== 'ready') return null;
    if (this.#shape.titleOf && branch === this.root) return null;
    try {
      return { item: list.peek(index) };
    } catch {
      // Drawing the row reports it.
      return null;
    }
  }

  /** Undefined for a section header, and for a row that has not come or is not there. */
  itemAt(row: number): Item | undefined {
    return row < this.count ? this.heldAt(this.placeOf(row))?.item : undefined;
  }

  /** -1 for an item that has no row. `hint` is an index near which to look. */
  rowOf(item: Item, hint: number): number {
    const [place] = this.find([item], hint);
    return place ? place.branch.rowOf(place.index) : -1;
  }

  /** What is sure to know the newest object for an item of a branch, if anything is. */
  controllerOf({ list }: Branch<Item>): Sorter<Item> | null {
    return (this.#shape.expansion ? this.#shape.sorters.at(0) : list.controller) ?? null;
  }

  /**
   * Where each item shows, if it does. `hint` is an index near which to look. The key of a section's
   * controller means nothing outside that section, so with a `home` no other's is used.
   */
  find(items: readonly Item[], hint = 0, home?: Branch<Item>): (Place<Item> | null)[] {
    this.flush();
    const hasSections = this.#shape.titleOf !== undefined;
    const branches = this.root.withDescendants().slice(Number(hasSections));
    const asks = (branch: Branch<Item>): boolean =>
      !home || !hasSections || branch === home || !branch.list.controller;
    return findPlaces(items, branches, (branch, missing) =>
      asks(branch)
        ? this.#guard(() => branch.list.find(missing.map((item) => ({ item, index: hint }))))
        : undefined,
    );
  }

  /** Call `release` when done with it. */
  mark(row: number, followsItem: boolean): Mark<Item> {
    const place = this.placeOf(row);
    const mark = new Mark(place, followsItem ? this.heldAt(place) : null);
    this.#marks.add(mark);
    return mark;
  }

  /** An item that was taken out of one place may have been put in at another. Returns the mark's row, or -1. */
  recover(mark: Mark<Item>): number {
    this.flush();
    const { isGone, held, index, branch } = mark;
    const [place] = isGone && held ? this.find([held.item], index, branch) : [];
    if (place) Object.assign(mark, place, { isGone: false, held: this.heldAt(place) });
    return mark.row;
  }

  release(mark: Mark<Item> | null): void {
    if (mark) this.#marks.delete(mark);
  }

  /** Follows the sources until the returned function is called. */
  connect(): () => void {
    this.#followShape();
    for (const branch of this.root.withDescendants()) this.#follow(branch);
    this.#catchUp(this.root);
    this.expansionDidChange();
    return () => {
      this.#stopFollowingShape?.();
      this.#stopFollowingShape = null;
      for (const branch of this.root.withDescendants()) this.#follow(branch);
    };
  }

  /** Asks the shape afresh for the children in a branch and all below it. */
  reload(branch: Branch<Item>): void {
    const list = this.#guard(() => this.#shape.listFor(branch.parent && branch, branch.list));
    if (list) branch.list = list;
    this.#refused.clear();
    this.#follow(branch);
    const reloaded = new Set(this.#apply(branch, { type: 'reset' }).replaced);
    for (const child of [...branch.open]) if (!reloaded.has(child)) this.reload(child);
  }

  /** Throws if the item lies within itself. */
  open(place: Place<Item>, isGroup = false): Branch<Item> {
    const { branch: parent, index } = place;
    const known = parent.openAt(index);
    if (known) return known;
    const item = parent.list.itemAt(index);
    this.#requireFinite(parent, item);
    const branch = new Branch(place, item, this.#shape.listFor({ item }, null), isGroup);
    this.#observer.willChange(false);
    this.#follow(branch);
    branch.count = branch.list.count;
    if (!isGroup) this.#expandedCount++;
    parent.open.splice(parent.openBefore(index), 0, branch);
    this.#didChange(branch);
    return branch;
  }

  /** Opens a place, and records its item as expanded. Throws if the item lies within itself. */
  expand(place: Place<Item>): Branch<Item> {
    const branch = this.open(place);
    if (!branch.isGroup) this.#shape.expansion?.set(branch.item, true);
    return branch;
  }

  close(branch: Branch<Item>): void {
    const { parent } = branch;
    if (parent?.openAt(branch.index) !== branch) return;
    this.#observer.willChange(false);
    parent.open.splice(parent.openBefore(branch.index), 1);
    this.#drop(branch, branch.index);
    this.#didChange(parent);
  }

  /** Closes what is no longer expanded. What now is opens when the rows are next counted. */
  expansionDidChange(): void {
    const { expansion, keyOf } = this.#shape;
    if (!expansion) return;
    for (const branch of this.root.withDescendants().reverse()) {
      if (branch.parent && !branch.isGroup && !expansion.keys.has(keyOf(branch.item)))
        this.close(branch);
      else this.#unsearched.add(branch);
    }
    this.#observer.didChange();
  }

  /** Says which rows show. Expanded items among them are opened, and rows that come late are asked for. */
  show({ start, end }: IndexRange): void {
    const { root } = this;
    if (root.open.length === 0 && !this.#shape.expansion)
      return root.list.loader?.show(start < end ? { start, end } : null);
    const ranges = new Map<Branch<Item>, IndexRange>();
    for (let row = start; row < Math.min(end, this.count); row++) {
      const place = this.placeOf(row);
      const { branch, index } = place;
      ranges.set(branch, { start: ranges.get(branch)?.start ?? index, end: index + 1 });
      if (this.#shape.expansion?.keys.size) this.#openIfDue(place);
    }
    for (const branch of new Set([root, ...this.#shown, ...ranges.keys()]))
      branch.list.loader?.show(ranges.get(branch) ?? null);
    this.#shown = [...ranges.keys()];
  }

  #guard<Result>(run: () => Result): Result | undefined {
    try {
      return run();
    } catch (error) {
      this.#observer.report(error);
      return undefined;
    }
  }

  #followShape(): void {
    const observer = this.#observer;
    const stop = this.#shape.follow?.({
      selectionDidChange: () => observer.selectionDidChange(),
      isArranging: (settled) => observer.isArranging(settled),
      didFail: (error) => observer.report(error),
      expansionDidChange: () => (this.expansionDidChange(), observer.expansionDidChange()),
    });
    this.#stopFollowingShape = () => stop?.();
  }

  #follow(branch: Branch<Item>): void {
    const observer = this.#observer;
    branch.stopFollowing?.();
    branch.stopFollowing =
      this.#stopFollowingShape &&
      branch.list.follow({
        didChange: (change) =>
          observedUpdates.has(change) ? this.#noteWrites(branch) : void this.#apply(branch, change),
        selectionDidChange: () => observer.selectionDidChange(),
        isArranging: (settled) => observer.isArranging(settled),
        didFail: (error) => observer.report(error),
      });
  }

  #noteWrites(branch: Branch<Item>): void {
    if (this.#shape.isGroup || this.#shape.expansion) this.#unsearched.add(branch);
    this.#observer.itemsWereWritten();
  }

  #catchUp(branch: Branch<Item>): void {
    this.#apply(branch, { type: 'reset' });
    for (const child of [...branch.open]) this.#catchUp(child);
  }

  #apply(branch: Branch<Item>, change: ListChange<Item>): ReturnType<typeof applyReset<Item>> {
    this.#observer.willChange(change.type === 'reset');
    const marks = [...this.#marks].filter((mark) => mark.branch === branch);
    const slots = new Map(
      branch.open.map((child) => [child, new Mark({ branch, index: child.index }, null)]),
    );
    const all = [...marks, ...slots.values()];
    const outcome =
      change.type === 'reset'
        ? applyReset(branch, all, (run) => this.#guard(run))
        : applyIncremental(branch, change, all, this.#keyIn(branch.list));
    const lost = new Set(outcome.lost);
    branch.open = branch.open.filter((child) => !lost.has(child)).sort((a, b) => a.index - b.index);
    for (const child of lost) this.#drop(child, slots.get(child)?.index ?? 0);
    this.#didChange(branch);
    for (const child of outcome.replaced) this.reload(child);
    return outcome;
  }

  #keyIn({ controller }: RowList<Item>): (item: Item) => unknown {
    return controller?.[KEY_OF] ?? this.#shape.keyOf;
  }

  /** The marks within it are left at `index` of its parent. */
  #drop(top: Branch<Item>, index: number): void {
    for (const branch of top.withDescendants()) {
      branch.stopFollowing?.();
      this.#unsearched.delete(branch);
      if (!branch.isGroup) this.#expandedCount--;
    }
    for (const mark of this.#marks) {
      if (mark.branch.isWithin(top))
        Object.assign(mark, { branch: top.parent, index, isGone: true });
    }
  }

  #didChange(branch: Branch<Item>): void {
    branch.didResize();
    this.revision++;
    if (this.#shape.isGroup || this.#shape.expansion) this.#unsearched.add(branch);
    this.#observer.didChange();
  }

  #search(branch: Branch<Item>): void {
    const { expansion, isGroup } = this.#shape;
    const mayHaveGroups = isGroup !== undefined && branch === this.root;
    const mayHaveExpanded =
      branch.count <= LONGEST_SEARCHED && (expansion?.keys.size ?? 0) > this.#expandedCount;
    if (!mayHaveGroups && !mayHaveExpanded) return;
    for (let index = 0; index < branch.count; index++) this.#openIfDue({ branch, index });
    this.#unsearched.delete(branch);
  }

  #openIfDue(place: Place<Item>): void {
    const shape = this.#shape;
    const { branch, index } = place;
    if (branch.openAt(index)) return;
    if (shape.titleOf) return void (branch === this.root && this.open(place, true));
    const held = this.heldAt(place);
    if (!held) return;
    this.#guard(() => {
      const key = shape.keyOf(held.item);
      const isGroup = branch === this.root && (shape.isGroup?.(held.item) ?? false);
      const isDue =
        isGroup || (shape.expansion?.keys.has(key) && shape.expansion.isExpandable(held.item));
      if (!isDue) return;
      try {
        this.open(place, isGroup);
      } catch (error) {
        if (this.#refused.has(key)) return;
        this.#refused.add(key);
        throw error;
      }
    });
  }

  #requireFinite(parent: Branch<Item>, item: Item): void {
    const { keyOf, titleOf } = this.#shape;
    const key = titleOf ? null : keyOf(item);
    for (let above = parent; above.parent; above = above.parent) {
      if (!Object.is(keyOf(above.item), key)) continue;
      const message = `An outline cannot expand ${describe(key)}, which lies inside itself. Break the cycle, or give each item its own key.`;
      throw new PralineError('tree-cycle', message);
    }
    if (parent.level < MOST_LEVELS) return;
    const message = `An outline cannot be more than ${MOST_LEVELS} levels deep. If its items are made afresh and form a cycle, give it a key.`;
    throw new PralineError('tree-cycle', message);
  }
}
