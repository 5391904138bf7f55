import type { View } from '../../../view/tree/view.js';
import type { Mark } from '../rows/mark.js';
import type { RowTree } from '../rows/row-tree.js';

export interface HighlightsHost<Item> {
  readonly owner: View & { readonly keepsSelectionActive: boolean };
  readonly tree: RowTree<Item>;
  /** The items have to be drawn again. */
  didChange(): void;
}

/** How focus and an open menu show among the items: the selection's colour, and the rings. */
export class Highlights<Item> {
  readonly #host: HighlightsHost<Item>;
  #menuMark: Mark<Item> | null = null;
  #hadFocus = false;
  #wantsFocusRing = true;

  constructor(host: HighlightsHost<Item>) {
    this.#host = host;
    const { owner } = host;
    owner.whileInWindow(() => () => (this.#hadFocus = false));
    for (const name of ['keyChange', 'firstResponderChange'] as const)
      owner.whileInWindow((window) => window.on(name, () => this.#followFocus()));
  }

  /** Whether the view, or a view in one of its cells, has focus in the key window. */
  get hasFocus(): boolean {
    const { owner } = this.#host;
    const { window } = owner;
    return window?.isKey === true && (window.firstResponder?.isDescendantOf(owner) ?? false);
  }

  /** Whether the selection shows in its active colour. */
  get isSelectionActive(): boolean {
    return this.hasFocus || this.#host.owner.keepsSelectionActive;
  }

  /** The row whose context menu is open, or -1. */
  get menuRow(): number {
    return this.#menuMark?.row ?? -1;
  }

  set menuRow(row: number) {
    const { tree, didChange } = this.#host;
    tree.release(this.#menuMark);
    this.#menuMark = row >= 0 && row < tree.count ? tree.mark(row, true) : null;
    didChange();
  }

  /** The focus ring is drawn by the view and not by its body, so it is redrawn only as it comes or goes. */
  refreshFocusRing(): void {
    const { owner } = this.#host;
    const wantsRing = owner.focusRing(true) !== null;
    if (wantsRing !== this.#wantsFocusRing && owner.isFirstResponder) owner.invalidateDisplay();
    this.#wantsFocusRing = wantsRing;
  }

  /** Focus may come and go by way of a cell's view, of which the owner hears nothing. */
  #followFocus(): void {
    const { hasFocus } = this;
    if (hasFocus !== this.#hadFocus) this.#host.didChange();
    this.#hadFocus = hasFocus;
  }
}
