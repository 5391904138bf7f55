import type { ActionHandlers } from '../../../input/actions.js';
import type { View } from '../../../view/tree/view.js';
import type { CellCursor } from '../grid/cell-cursor.js';
import type { Branch, Place } from '../rows/branch.js';
import type { RowSelection } from '../rows/row-selection.js';
import type { RowTree } from '../rows/row-tree.js';
import type { ItemDrags } from '../shared/item-drags.js';
import type { ItemInput } from '../shared/item-input.js';

/** Expanding all below an item stops after looking at this many rows. */
const MOST_EXPANDED_AT_ONCE = 100_000;

export interface RowExpansionHost<Item> {
  readonly owner: Pick<View, 'direction'> & { readonly allowsReordering: boolean };
  readonly tree: RowTree<Item>;
  readonly selection: Pick<RowSelection<Item>, 'cursor' | 'rows'>;
  readonly cellCursor: Pick<CellCursor<Item>, 'isByCell' | 'index'>;
  readonly input: Pick<ItemInput<Item>, 'select' | 'goTo' | 'moveByKey'>;
  readonly drags: Pick<ItemDrags<Item>, 'movablePlaces'>;
}

/** Expands and collapses the rows of an outline. In a plain table it does nothing. */
export class RowExpansion<Item> {
  readonly #host: RowExpansionHost<Item>;

  constructor(host: RowExpansionHost<Item>) {
    this.#host = host;
  }

  canExpand(place: Place<Item>): boolean {
    const { tree } = this.#host;
    const { expansion } = tree.shape;
    const held = expansion && !tree.isGroup(place) ? tree.heldAt(place) : null;
    if (!expansion || !held) return false;
    return expansion.isExpandable(held.item) && !expansion.isBare?.(held.item);
  }

  toggle(place: Place<Item>, isDeep: boolean): void {
    if (place.branch.openAt(place.index)) this.collapse(place, isDeep);
    else this.expand(place, isDeep);
  }

  /** With `isDeep` it takes in all below that is at hand, and does not wait for children that come late. */
  expand(place: Place<Item>, isDeep: boolean): void {
    if (!this.canExpand(place)) return;
    const top = this.#host.tree.expand(place);
    if (isDeep) this.expandWithin(top);
  }

  /** Throws at a cycle, and keeps what it has expanded until then. */
  expandWithin(top: Branch<Item>): void {
    const { tree } = this.#host;
    const { expansion, keyOf } = tree.shape;
    if (!expansion) return;
    const keys = new Set(expansion.keys);
    let left = MOST_EXPANDED_AT_ONCE;
    const visit = (branch: Branch<Item>): void => {
      for (let index = 0; index < branch.count && left-- > 0; index++) {
        const place = { branch, index };
        const child = branch.openAt(index) ?? (this.canExpand(place) ? tree.open(place) : null);
        if (child && !child.isGroup) keys.add(keyOf(child.item));
        if (child) visit(child);
      }
    };
    try {
      visit(top);
    } finally {
      expansion.keys = keys;
    }
  }

  /** A selection that is collapsed out of sight goes to the item. */
  collapse(place: Place<Item>, isDeep: boolean): void {
    const { tree, selection, input } = this.#host;
    const { expansion, keyOf } = tree.shape;
    const branch = place.branch.openAt(place.index);
    if (!branch || branch.isGroup || !expansion) return;
    const row = place.branch.rowOf(place.index);
    const isWithin = selection.cursor > row && selection.cursor <= row + branch.size;
    if (isWithin) input.select('replace', row);
    const closed = new Set(
      (isDeep ? branch.withDescendants() : [branch]).map(({ item }) => keyOf(item)),
    );
    tree.close(branch);
    if (isDeep) expansion.keys = new Set([...expansion.keys].filter((key) => !closed.has(key)));
    else expansion.set(branch.item, false);
  }

  /** Among cells, the arrow keys are for the outline only in its first column, and only where they open or close a row. */
  actions(): ActionHandlers {
    const { owner, tree, selection, input, drags, cellCursor } = this.#host;
    const { cursor } = selection;
    const isByCell = cellCursor.isByCell;
    if (!tree.shape.expansion || cursor < 0 || (isByCell && cellCursor.index > 0)) return {};
    const place = tree.placeOf(cursor);
    const { branch, index } = place;
    const open = branch.openAt(index);
    const isClosed = !open && this.canExpand(place);
    const above = branch.isGroup ? null : branch.parent;
    const inward = (isDeep: boolean): (() => void) | undefined => {
      if (isClosed || (open && isDeep)) return () => this.expand(place, isDeep);
      return isByCell ? undefined : () => void (open?.count && input.goTo(cursor + 1));
    };
    const outward = (isDeep: boolean): (() => void) | undefined => {
      if (open) return () => this.collapse(place, isDeep);
      return isByCell ? undefined : () => void (above && input.goTo(above.rowOf(branch.index)));
    };
    const moveTo = (target: Place<Item> | null, isOn: boolean): (() => void) | undefined =>
      owner.allowsReordering && !isByCell
        ? () => void (target && input.moveByKey(drags.movablePlaces() ?? [], target, isOn))
        : undefined;
    const first = tree.placeOf(Math.max(0, selection.rows.first));
    const indent = moveTo(first.index > 0 ? { ...first, index: first.index - 1 } : null, true);
    const outdent = moveTo(above && { branch: above, index: branch.index + 1 }, false);
    const [forward, backward] =
      owner.direction === 'rtl' ? (['Left', 'Right'] as const) : (['Right', 'Left'] as const);
    return {
      [`move${forward}`]: inward(false),
      [`move${backward}`]: outward(false),
      [`moveWord${forward}`]: inward(true),
      [`moveWord${backward}`]: outward(true),
      [`selectWord${forward}`]: indent,
      [`selectWord${backward}`]: outdent,
    };
  }
}
