import type { Point, Rect } from '../../core/geometry.js';
import { handlerIn, type ActionHandler, type ActionName } from '../../input/actions.js';
import type { Semantics } from '../../view/accessibility/semantics.js';
import { CollectionBody, type CollectionBodyHost } from './collection/collection-body.js';
import { CollectionGeometry } from './collection/collection-geometry.js';
import { CollectionInput, type CollectionInputHost } from './collection/collection-input.js';
import { describeCollection } from './collection/collection-semantics.js';
import type { ItemParts } from './item-parts.js';
import type { DropSpot } from './shared/item-drags.js';
import type { SelectionMode } from './shared/item-input.js';
import type { ItemPresenter } from './shared/item-presenter.js';
import { GROUP_HEIGHT } from './shared/shared-look.js';

type CollectionOwner<Item> = CollectionBodyHost<Item>['owner'] &
  CollectionInputHost<Item>['owner'] & {
    readonly selectionMode: SelectionMode;
    readonly titleOf: { of(item: Item): string }['of'] | null;
  };

/** Shows items in a grid or a list. It makes a collection's own parts, and passes the shared parts' calls on to them. */
export class CollectionPresenter<Item> implements ItemPresenter<Item> {
  readonly columnsFingerprint = '';
  readonly geometry: CollectionGeometry<Item>;
  readonly body: CollectionBody<Item>;
  readonly input: CollectionInput<Item>;
  readonly describe: () => Semantics;
  readonly selectionDidChange: () => void;
  readonly #owner: CollectionOwner<Item>;
  readonly #shared: Pick<ItemParts<Item>, 'tree' | 'selection'>;

  constructor(owner: CollectionOwner<Item>, shared: ItemParts<Item>, didSelect: () => void) {
    const { tree, selection, scrollView, notices, highlights, drags, input, makePool } = shared;
    const titleOf = (row: number): string => this.titleOf(row);
    const geometry = (this.geometry = new CollectionGeometry({ owner, tree, scrollView }));
    const body = (this.body = new CollectionBody({
      owner,
      tree,
      geometry,
      selection,
      scrollView,
      highlights,
      drags,
      titleOf,
      makePool,
    }));
    this.input = new CollectionInput({
      owner,
      tree,
      geometry,
      selection,
      body,
      input,
      drags,
      notices,
    });
    this.describe = () =>
      describeCollection({ owner, tree, geometry, selection, body, input, titleOf });
    this.selectionDidChange = didSelect;
    this.#owner = owner;
    this.#shared = shared;
  }

  get selectionMode(): SelectionMode {
    return this.#owner.selectionMode;
  }

  titleOf(row: number): string {
    const { tree } = this.#shared;
    const owner = this.#owner;
    const place = tree.placeOf(row);
    const held = tree.heldAt(place);
    if (tree.isGroup(place)) return tree.shape.titleOf?.(place.branch.list.peek(place.index)) ?? '';
    return held && owner.titleOf ? String(owner.titleOf(held.item)) : '';
  }

  publicIndexOf(row: number): number {
    return this.geometry.itemLayout.indexOf(row);
  }

  rowOfPublicIndex(index: number): number {
    return this.geometry.itemLayout.rowOf(index);
  }

  rowAt(point: Point): number {
    this.#owner.layoutIfNeeded();
    return this.input.rowAt(this.body.convertPointFrom(point, this.#owner));
  }

  rectOfRow(row: number): Rect {
    this.#owner.layoutIfNeeded();
    return this.body.convertRectTo(this.geometry.itemLayout.rectOf(row), this.#owner);
  }

  draggableRowAt(point: Point): number {
    return this.rowAt(this.#owner.convertPointFrom(point, this.body));
  }

  dropSpotAt(point: Point, allowsDropOn: boolean): DropSpot<Item> | null {
    return this.input.dropSpotAt(point, allowsDropOn);
  }

  revealRow(row: number): void {
    this.#owner.layoutIfNeeded();
    const { gap } = this.#owner;
    const rect = this.geometry.itemLayout.rectOf(row);
    const above = gap + (this.#shared.tree.shape.titleOf ? GROUP_HEIGHT : 0);
    this.body.scrollToVisible({ ...rect, y: rect.y - above, height: rect.height + above + gap });
  }

  revealCursor(): void {
    const { cursor } = this.#shared.selection;
    if (cursor >= 0) this.revealRow(cursor);
  }

  handlerFor(name: ActionName): ActionHandler | undefined {
    return handlerIn(this.input.actions(), name);
  }

  rowsWillChange(): void {
    this.body.keepScrollPosition();
    this.body.holdFocusedCell();
  }

  rowsDidChange(): void {
    this.#owner.invalidateLayout();
  }

  /** Cells follow what they have read by themselves. */
  itemsWereWritten(): void {
    this.#owner.invalidateSemantics();
  }
}
