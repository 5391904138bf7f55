import { clamp } from '../../../core/geometry.js';
import { NO_INDICES } from '../../../core/index-set.js';
import type { Modifiers, PralineKeyEvent, PralineMouseEvent } from '../../../input/events.js';
import type { Control } from '../../controls/control.js';
import { TypeSelect } from '../../shared/type-select.js';
import type { Place } from '../rows/branch.js';
import type { Mark } from '../rows/mark.js';
import type { RowSelection, Gesture } from '../rows/row-selection.js';
import type { RowTree } from '../rows/row-tree.js';
import type { ItemDrags } from './item-drags.js';

export type SelectionMode = 'none' | 'single' | 'multiple' | 'cells';

/** Typing searches this many rows from the cursor on, so that it cannot stall the page. */
const TYPE_SELECT_REACH = 100_000;

export interface ItemInputHost<Item> {
  readonly owner: Control;
  readonly tree: RowTree<Item>;
  readonly selection: Pick<RowSelection<Item>, 'set' | 'rows' | 'apply' | 'cursor' | 'lostCursor'>;
  readonly drags: Pick<ItemDrags<Item>, 'canDrag' | 'movablePlaces' | 'canMove' | 'move'>;
  revealCursor(): void;
  titleOf(row: number): string;
  selectionMode(): SelectionMode;
}

/** The clicks and keys that mean the same in tables and collections. */
export class ItemInput<Item> {
  readonly #host: ItemInputHost<Item>;
  readonly #typeSelect = new TypeSelect();
  /** A press on one of several selected rows may start a drag of all, so it selects only if it ends as a click. */
  #deferred: Mark<Item> | null = null;

  constructor(host: ItemInputHost<Item>) {
    this.#host = host;
  }

  get selectsMany(): boolean {
    const mode = this.#host.selectionMode();
    return mode === 'multiple' || mode === 'cells';
  }

  /** Scrolls the cursor into view. */
  revealCursor(): void {
    this.#host.revealCursor();
  }

  gestureOf({ shiftKey, ctrlKey, metaKey }: Modifiers): Gesture {
    const isToggling = this.#host.owner.window?.app.keymap.platform === 'mac' ? metaKey : ctrlKey;
    if (!this.selectsMany) return 'replace';
    return shiftKey ? 'extend' : isToggling ? 'toggle' : 'replace';
  }

  /** A press on a row, or with -1 on none. */
  press(row: number, event: PralineMouseEvent): void {
    const { selection, tree, drags } = this.#host;
    const gesture = this.gestureOf(event);
    this.#takeDeferredRow();
    if (row < 0) return void (gesture === 'replace' && selection.set(NO_INDICES));
    if (tree.isGroup(tree.placeOf(row))) return;
    const mayDrag = drags.canDrag && event.type === 'mouseDown';
    if (gesture === 'replace' && mayDrag && selection.rows.has(row))
      this.#deferred = tree.mark(row, true);
    else this.select(gesture, row);
  }

  release({ isCancelled }: PralineMouseEvent): void {
    const row = this.#takeDeferredRow();
    if (row >= 0 && row < this.#host.tree.count && !isCancelled) this.select('replace', row);
  }

  /** As far as the selection mode allows. */
  select(gesture: Gesture, row: number): void {
    const { selectionMode, selection } = this.#host;
    const selectsAny = selectionMode() !== 'none';
    selection.apply(!selectsAny ? 'point' : this.selectsMany ? gesture : 'replace', row);
  }

  /** The row nearest to one that is no group, looking one way first. -1 if there is none. */
  stopNear(row: number, step: 1 | -1): number {
    const { tree } = this.#host;
    const { count } = tree;
    for (const way of [step, -step]) {
      for (let next = clamp(row, 0, count - 1); next >= 0 && next < count; next += way)
        if (!tree.isGroup(tree.placeOf(next))) return next;
    }
    return -1;
  }

  /** Moves the cursor by key, and shows it. */
  goTo(row: number, gesture: Gesture = 'replace'): void {
    const { owner, selection } = this.#host;
    const stop = this.stopNear(row, row < selection.cursor ? -1 : 1);
    if (stop < 0 || !owner.isEnabled) return;
    this.select(gesture, stop);
    this.revealCursor();
  }

  /** The row some way from the cursor. With no cursor, it starts from an end, or from where the cursor's row was. */
  rowFromCursor(step: number): number {
    const { selection, tree } = this.#host;
    if (selection.cursor >= 0) return selection.cursor + step;
    if (selection.lostCursor >= 0) return selection.lostCursor - Number(step < 0);
    return step < 0 ? tree.count : 0;
  }

  /** Space with a modifier, or on a row that the cursor alone is on, selects or deselects it. Returns whether it did. */
  toggleByKey(event: PralineKeyEvent): boolean {
    const { selection } = this.#host;
    const { cursor, rows } = selection;
    if (event.key !== ' ' || !this.selectsMany || cursor < 0 || (event.isText && rows.has(cursor)))
      return false;
    selection.apply('toggle', cursor);
    return true;
  }

  /** Selects the next row whose title begins with what has been typed. Returns whether the key was for that. */
  typeSelect({ key, timestamp, isText }: PralineKeyEvent): boolean {
    const { tree, selection, titleOf } = this.#host;
    if (!isText || key === 'Dead' || (key === ' ' && !this.#typeSelect.isTyping(timestamp)))
      return false;
    const { count } = tree;
    const first = Math.max(0, selection.cursor);
    const rowAt = (index: number): number => (first + index) % count;
    const titles = {
      length: Math.min(count, TYPE_SELECT_REACH),
      at: (index: number): string | null =>
        tree.isGroup(tree.placeOf(rowAt(index))) ? null : titleOf(rowAt(index)),
    };
    const found = this.#typeSelect.type(key, timestamp, titles, selection.cursor < 0 ? -1 : 0);
    if (found >= 0) this.goTo(rowAt(found));
    return true;
  }

  /** Moves the selected items some places among their siblings, or on into the next section. */
  shift(step: number): void {
    const { drags, tree } = this.#host;
    const places = drags.movablePlaces();
    const edge = places?.at(step < 0 ? 0 : -1);
    if (!places || !edge) return;
    const { branch, index } = edge;
    const isAtEnd = index === (step < 0 ? 0 : branch.count - 1);
    const next =
      isAtEnd && branch.isGroup ? tree.root.openAt(branch.index + Math.sign(step)) : null;
    const target = next
      ? { branch: next, index: step < 0 ? next.count : 0 }
      : { branch, index: clamp(index + step + Number(step > 0), 0, branch.count) };
    this.moveByKey(places, target, false);
  }

  moveByKey(places: readonly Place<Item>[], target: Place<Item>, isOn: boolean): void {
    const { owner, drags } = this.#host;
    if (!drags.canMove(places, target, isOn)) return;
    owner.window?.app.reportRejection(drags.move(places, target, isOn));
    this.revealCursor();
  }

  #takeDeferredRow(): number {
    const { tree } = this.#host;
    const mark = this.#deferred;
    const row = mark ? tree.recover(mark) : -1;
    tree.release(mark);
    this.#deferred = null;
    return row;
  }
}
