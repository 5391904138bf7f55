import type { ToolbarArrangement } from './toolbar-arrangement.js';
import type { ToolbarDisplayMode } from './toolbar-item.js';

/** An item or a space, and its index in the arrangement. */
export interface ToolbarItemPlace {
  readonly id: string;
  readonly index: number;
}

/** What the user has done. Applied in turn to the old arrangement, these give the new one. */
export interface ToolbarEdits {
  itemAdd: ToolbarItemPlace;
  /** The index is where the item was. */
  itemRemove: ToolbarItemPlace;
  /** The index is where the item is now. */
  itemMove: ToolbarItemPlace & { readonly previousIndex: number };
}

export type ToolbarEdit = {
  [Name in keyof ToolbarEdits]: readonly [name: Name, payload: ToolbarEdits[Name]];
}[keyof ToolbarEdits];

/** The steps from one order to another. Spaces can repeat, so they are matched by number. */
function editsBetween(from: readonly string[], to: readonly string[]): ToolbarEdit[] {
  const ids = [...from];
  const edits: ToolbarEdit[] = [];
  const count = (list: readonly string[], id: string): number =>
    list.filter((each) => each === id).length;
  for (let index = ids.length - 1; index >= 0; index--) {
    if (count(ids, ids[index]) > count(to, ids[index]))
      edits.push(['itemRemove', { id: ids.splice(index, 1)[0], index }]);
  }
  to.forEach((id, index) => {
    const previousIndex = ids.indexOf(id, index);
    if (previousIndex === index) return;
    if (previousIndex >= 0) ids.splice(previousIndex, 1);
    ids.splice(index, 0, id);
    edits.push(
      previousIndex < 0 ? ['itemAdd', { id, index }] : ['itemMove', { id, index, previousIndex }],
    );
  });
  return edits;
}

/** The changes that the user can make to a toolbar. Those that can be refused say whether they were made. */
export class ToolbarEditor {
  readonly arrangement: ToolbarArrangement;
  readonly #didEdit: (edits: readonly ToolbarEdit[]) => void;

  constructor(arrangement: ToolbarArrangement, didEdit: (edits: readonly ToolbarEdit[]) => void) {
    this.arrangement = arrangement;
    this.#didEdit = didEdit;
  }

  add(id: string, index: number): void {
    this.#commit(this.arrangement.ids.toSpliced(index, 0, id), ['itemAdd', { id, index }]);
  }

  remove(index: number): boolean {
    const { ids } = this.arrangement;
    if (!this.arrangement.isRemovable(ids[index])) return false;
    this.#commit(ids.toSpliced(index, 1), ['itemRemove', { id: ids[index], index }]);
    return true;
  }

  move(previousIndex: number, index: number): boolean {
    const { ids } = this.arrangement;
    const id = ids[previousIndex];
    if (!this.arrangement.isMovable(id)) return false;
    const moved = ids.toSpliced(previousIndex, 1).toSpliced(index, 0, id);
    if (index !== previousIndex) this.#commit(moved, ['itemMove', { id, index, previousIndex }]);
    return true;
  }

  restoreDefaults(): void {
    const { ids, defaultIds } = this.arrangement;
    this.#commit(null, ...editsBetween(ids, defaultIds));
  }

  chooseDisplayMode(mode: ToolbarDisplayMode): void {
    this.arrangement.saveDisplayMode(mode);
    this.#didEdit([]);
  }

  #commit(ids: readonly string[] | null, ...edits: ToolbarEdit[]): void {
    this.arrangement.saveOrder(ids);
    this.#didEdit(edits);
  }
}
