import type { Direction, Rect, Size } from '../../../core/geometry.js';
import { DOCUMENT_RECT } from '../../containers/internal-keys.js';
import type { ScrollView } from '../../containers/scroll-view.js';
import type { RowTree } from '../rows/row-tree.js';
import { ItemLayout } from './item-layout.js';

export interface CollectionGeometryHost<Item> {
  readonly owner: {
    readonly arrangement: 'grid' | 'list';
    readonly itemSize: Size;
    readonly gap: number;
    readonly direction: Direction;
  };
  readonly tree: RowTree<Item>;
  readonly scrollView: ScrollView;
}

/** Where a collection's items lie now, and what is visible of them, in the body's coordinates. */
export class CollectionGeometry<Item> {
  readonly #host: CollectionGeometryHost<Item>;
  #known: { readonly settings: string; readonly layout: ItemLayout<Item> } | null = null;

  constructor(host: CollectionGeometryHost<Item>) {
    this.#host = host;
  }

  get visibleRect(): Rect {
    return this.#host.scrollView[DOCUMENT_RECT];
  }

  get itemLayout(): ItemLayout<Item> {
    const { owner, tree, scrollView } = this.#host;
    const { itemSize, gap, direction } = owner;
    const { width } = scrollView.viewport;
    const given = { width, itemSize, gap, isList: owner.arrangement === 'list', direction };
    const settings = JSON.stringify([tree.count, tree.revision, given]);
    if (this.#known?.settings !== settings)
      this.#known = { settings, layout: new ItemLayout(tree, given) };
    return this.#known.layout;
  }
}
