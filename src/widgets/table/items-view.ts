import { aBoolean, anArray, anObject, aPoint, aString, orNull } from '../../core/checks.js';
import { defineProperties, type Invalidation } from '../../core/configurable.js';
import { centerOf, type Point, type Rect } from '../../core/geometry.js';
import { IndexSet } from '../../core/index-set.js';
import type { ActionHandler, ActionName } from '../../input/actions.js';
import type { LayoutStyle } from '../../layout/style.js';
import type { LiveOptionsOf } from '../../model/binding-types.js';
import { anItemKey, readerOf, type ItemKey } from '../../model/controllers/criteria.js';
import { keyPath } from '../../model/property.js';
import type { MenuContext } from '../../view/interaction/menu-model.js';
import {
  aView,
  type Measurement,
  type View,
  type ViewNotifications,
} from '../../view/tree/view.js';
import { aScrollerStyle, type ScrollerStyle } from '../containers/scroll-view.js';
import { Control, type ControlOptions } from '../controls/control.js';
import { FALLBACK_SIZE, fillingLayout } from '../shared/filling-layout.js';
import {
  ADOPT_SHAPE,
  EXPANSION_DID_CHANGE,
  ITEM_PARTS,
  MAKE_SHAPE,
  PRESENTER,
} from './internal-keys.js';
import { createItemParts, type ItemParts } from './item-parts.js';
import type { KeyOf } from './rows/row-list.js';
import type { RowShape } from './rows/row-shape.js';
import { anItemDropTarget, type DropPlace, type ItemDropTarget } from './shared/item-drags.js';
import type { ItemPresenter } from './shared/item-presenter.js';

export interface ItemsViewNotifications<Item> extends ViewNotifications {
  /** Carries the new `scrollOffset`. */
  scroll: Point;
  /** The user has moved these items, or undone that, and the model has the new order. */
  reorder: readonly Item[];
}

/** Makes decisions for a table, an outline or a collection. */
export interface ItemsDelegate<Item> {
  /** Return false to keep the user from moving some items to a place. */
  shouldMove?(items: readonly Item[], place: DropPlace<Item>): boolean;
}

export type ItemsViewOptions<Self extends ItemsView<Item>, Item> = Omit<
  ControlOptions<Self>,
  'subviews'
> &
  LiveOptionsOf<
    Self,
    | 'scrollers'
    | 'scrollOffset'
    | 'selectedItems'
    | 'emptyText'
    | 'emptyView'
    | 'allowsReordering'
    | 'allowsDragging'
    | 'keepsSelectionActive'
  > & {
    readonly key?: ItemKey<Item> | null;
    readonly itemDropTarget?: ItemDropTarget<Item> | null;
  };

/** What tables, outlines and collections have in common: items, a selection among them, scrolling and dragging. */
export abstract class ItemsView<Item> extends Control {
  declare readonly notifications: ItemsViewNotifications<Item>;

  /** What makes two objects the same item after a reload. A controller has its own. */
  declare key: ItemKey<Item> | null;
  declare scrollers: ScrollerStyle;
  /** Shows while there are no items. Null is "No items". */
  declare emptyText: string | null;
  /** Shows in place of `emptyText`. */
  declare emptyView: View | null;
  /** Whether the user can move items, which changes the arrays that they are in. */
  declare allowsReordering: boolean;
  /** Whether items can be dragged to other views, as the drag type `items`, even without reordering. */
  declare allowsDragging: boolean;
  /** Keeps the selection's colour while the keyboard is elsewhere, for a list that a field works. */
  declare keepsSelectionActive: boolean;
  declare itemDropTarget: ItemDropTarget<Item> | null;
  declare delegate: ItemsDelegate<Item> | null;

  /** @internal */
  protected readonly [ITEM_PARTS]: ItemParts<Item> = createItemParts<Item>(this, {
    presenter: () => this[PRESENTER],
    invalidatePlaces: () => super.invalidateLayout(),
    expansionDidChange: () => this[EXPANSION_DID_CHANGE](),
    didReorder: (items) => this.emit('reorder', items),
    report: (error) => this.reportError(error),
  });
  /** @internal */
  protected abstract readonly [PRESENTER]: ItemPresenter<Item>;

  static {
    const didChange = (view: ItemsView<unknown>): void => {
      const { body } = view[PRESENTER];
      const { drags } = view[ITEM_PARTS];
      body.dragSource = drags.source;
      body.dropTarget = drags.target;
    };
    defineProperties<ItemsView<unknown>>(this, {
      key: { initial: null, check: orNull(anItemKey), didChange: (view) => view[ADOPT_SHAPE]() },
      scrollers: { initial: 'overlay', check: aScrollerStyle, affects: 'layout' },
      emptyText: { initial: null, check: orNull(aString), affects: 'layout' },
      emptyView: { initial: null, check: orNull(aView), affects: 'layout' },
      allowsReordering: { initial: false, check: aBoolean, didChange },
      allowsDragging: { initial: false, check: aBoolean, didChange },
      keepsSelectionActive: {
        initial: false,
        check: aBoolean,
        didChange: (view) => view[PRESENTER].body.invalidateDisplay(),
      },
      itemDropTarget: { initial: null, check: orNull(anItemDropTarget), didChange },
      delegate: {
        initial: null,
        check: orNull(anObject),
        didChange: (view) => view[PRESENTER].rowsDidChange(),
      },
    });
  }

  constructor() {
    super({ background: 'contentBackground', clipsToBounds: true });
    const { scrollView, highlights } = this[ITEM_PARTS];
    this.addSubview(scrollView);
    scrollView.on('scroll', (offset) => this.emit('scroll', offset));
    // The toolkit's own strings are read during layout, which does not follow them by itself.
    this.whileInWindow(
      ({ app }) =>
        keyPath(app, 'localization.locale').subscribe(() => this.invalidateLayout()).unsubscribe,
    );
    this.on('menuWillOpen', ({ context: { row } }) => {
      highlights.menuRow = row === undefined ? -1 : this[PRESENTER].rowOfPublicIndex(row);
    });
    this.on('menuDidClose', () => (highlights.menuRow = -1));
  }

  /** 0 at the first item. It is kept within the content. */
  get scrollOffset(): Point {
    return this[ITEM_PARTS].scrollView.scrollOffset;
  }

  set scrollOffset(offset: Point) {
    this[ITEM_PARTS].scrollView.scrollOffset = aPoint(offset, () => `${this}.scrollOffset`);
  }

  /** The one that the keys act on, or null. */
  get selectedItem(): Item | null {
    return this[ITEM_PARTS].selection.leadItem;
  }

  /** In the order in which they show. It costs as much as there are of them. Setting it ignores items that do not show. */
  get selectedItems(): readonly Item[] {
    return this[ITEM_PARTS].publicSelection.items;
  }

  set selectedItems(items: readonly Item[]) {
    this[ITEM_PARTS].publicSelection.items = anArray(
      items,
      () => `${this}.selectedItems`,
    ) as Item[];
  }

  selectAll(): void {
    const { tree, selection, input } = this[ITEM_PARTS];
    const { cursor } = selection;
    selection.set(IndexSet.range(0, tree.count), cursor >= 0 ? cursor : input.stopNear(0, 1));
  }

  /** Reads the items again, after a change that could not be seen. Observable ones need no call of this. */
  reloadData(): void {
    const { tree } = this[ITEM_PARTS];
    tree.reload(tree.root);
  }

  override defaultLayout(axis: 'row' | 'column'): LayoutStyle | null {
    return fillingLayout(this.layout, axis);
  }

  override measure(): Measurement {
    return FALLBACK_SIZE;
  }

  override layoutSubviews(): void {
    const { scrollView, publicSelection, highlights } = this[ITEM_PARTS];
    scrollView.scrollers = this.scrollers;
    publicSelection.followRows();
    highlights.refreshFocusRing();
    this.invalidateSemantics();
  }

  /** @internal */
  override invalidateLayout(): void {
    super.invalidateLayout();
    if (this.window) this[PRESENTER].body.invalidateDisplay();
  }

  override menuContext(point: Point | null): Partial<MenuContext> {
    const { tree, selection } = this[ITEM_PARTS];
    const presenter = this[PRESENTER];
    const row = point ? presenter.rowAt(point) : selection.cursor;
    const held = row < 0 ? null : tree.heldAt(tree.placeOf(row));
    if (!held) return {};
    if (!point) presenter.revealCursor();
    return {
      row: presenter.publicIndexOf(row),
      item: held.item,
      point: centerOf(presenter.rectOfRow(row)),
    };
  }

  /** The selection shows the focus, if there is one. */
  override focusRing(isKeyboardInUse: boolean): Rect | null {
    return this[ITEM_PARTS].selection.cursor < 0 ? super.focusRing(isKeyboardInUse) : null;
  }

  override didBecomeFirstResponder(): void {
    this[PRESENTER].body.invalidateDisplay();
  }

  override didResignFirstResponder(): void {
    this[PRESENTER].body.invalidateDisplay();
  }

  /** It looks the same under the pointer, so it need not be redrawn as other controls are. */
  override mouseEntered(): void {}

  override mouseExited(): void {}

  override handlerForAction(name: ActionName): ActionHandler | undefined {
    const own = super.handlerForAction(name);
    if (own || !this.isEnabled) return own;
    const { input, scrollView } = this[ITEM_PARTS];
    if (name === 'selectAll' && input.selectsMany) return () => this.selectAll();
    return this[PRESENTER].handlerFor(name) ?? scrollView.handlerForAction(name);
  }

  protected override get needsHandler(): boolean {
    return false;
  }

  protected override propertyDidChange(name: string, affects: Invalidation | undefined): void {
    super.propertyDidChange(name, name === 'isEnabled' ? 'layout' : affects);
  }

  /** @internal Says how the items that the view was given become rows. */
  protected abstract [MAKE_SHAPE](keyOf: KeyOf<Item> | null): RowShape<Item>;

  /** @internal Call when anything that goes into the shape has changed. */
  protected [ADOPT_SHAPE](): void {
    this[ITEM_PARTS].tree.shape = this[MAKE_SHAPE](this.key && readerOf(this.key, []));
  }

  /** @internal */
  protected [EXPANSION_DID_CHANGE](): void {}
}
