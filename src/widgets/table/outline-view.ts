import { aBoolean, aFunction, oneOf, orNull, shapeOf } from '../../core/checks.js';
import { defineProperties } from '../../core/configurable.js';
import type { Live, LiveOptionsOf } from '../../model/binding-types.js';
import type { IndexPath } from '../../model/controllers/index-paths.js';
import { TreeController } from '../../model/controllers/tree-controller.js';
import type { ColumnViewOptions, TableNotifications } from './column-view-options.js';
import { ColumnView } from './column-view.js';
import {
  ADOPT_SHAPE,
  EXPANSION_DID_CHANGE,
  ITEM_PARTS,
  MAKE_SHAPE,
  TABLE_PARTS,
} from './internal-keys.js';
import type { Place } from './rows/branch.js';
import {
  anOutlineSource,
  controllerShape,
  sourceShape,
  type OutlineSource,
} from './rows/outline-shapes.js';
import type { KeyOf } from './rows/row-list.js';
import type { RowShape } from './rows/row-shape.js';

export interface OutlineViewNotifications<Item> extends TableNotifications<Item> {
  expansionChange: undefined;
}

export type OutlineViewOptions<Item> = ColumnViewOptions<OutlineView<Item>, Item> &
  LiveOptionsOf<OutlineView<Item>, 'style'> & {
    readonly source?: OutlineView<Item>['source'] | Live<OutlineView<Item>['source']>;
    readonly isGroup?: ((item: Item) => boolean) | null;
  };

export interface ExpandOptions {
  /** Whether all below the item goes along. */
  readonly isDeep?: boolean;
}

const someExpandOptions = shapeOf<ExpandOptions>({ isDeep: aBoolean });

const NO_ITEMS: OutlineSource<never> = { loadChildren: () => [], isExpandable: () => false };

const STYLES = {
  plain: { showsHeader: true, showsStripes: true, rowHeight: 24, background: 'contentBackground' },
  sourceList: {
    showsHeader: false,
    showsStripes: false,
    rowHeight: 28,
    background: 'barBackground',
  },
};

/** A table whose rows are a tree. Its first column is indented, and expands them. */
export class OutlineView<Item = unknown> extends ColumnView<Item> {
  /** @internal */ static override readonly name: string = 'OutlineView';

  declare readonly notifications: OutlineViewNotifications<Item>;

  /** A `TreeController` shares its selection and expansion with the outline. */
  declare source: OutlineSource<Item> | TreeController<Item>;
  /** `'sourceList'` is the look of a sidebar, in which a `TreeController`'s items have a triangle only while they have children. Setting it also sets `showsHeader`, `showsStripes`, `rowHeight` and `background`. */
  declare style: 'plain' | 'sourceList';
  /** Is asked of the items at the top. A group is a heading over its children, which always show. */
  declare isGroup: { test(item: Item): boolean }['test'] | null;

  static {
    const didChange = (outline: OutlineView): void => outline[ADOPT_SHAPE]();
    defineProperties<OutlineView>(this, {
      source: { initial: NO_ITEMS, check: anOutlineSource, didChange },
      isGroup: { initial: null, check: orNull(aFunction), didChange },
      style: {
        initial: 'plain',
        check: oneOf('plain', 'sourceList'),
        didChange(outline) {
          outline[TABLE_PARTS].body.isSourceList = outline.style === 'sourceList';
          Object.assign(outline, STYLES[outline.style]);
        },
      },
    });
  }

  constructor(options: OutlineViewOptions<Item> = {}) {
    super();
    // These come first: the style so that other options can depart from it, and the rest so that the source is asked only once.
    const { style, key, isGroup } = { ...options };
    this.configure({ style, key, isGroup }, OutlineView);
    this[ADOPT_SHAPE]();
    this.configure(options, OutlineView);
  }

  /** The place of `selectedItem`: its index among its siblings, after that of each ancestor. Null if there is none. */
  get selectedIndexPath(): IndexPath | null {
    return this.selectedRow < 0 ? null : pathOf(this[ITEM_PARTS].tree.placeOf(this.selectedRow));
  }

  /** Null for an item that has no row. */
  indexPathOf(item: Item): IndexPath | null {
    const [place] = this[ITEM_PARTS].tree.find([item]);
    return place && pathOf(place);
  }

  /** Null at the top, and for an item that has no row. */
  parentOf(item: Item): Item | null {
    return this[ITEM_PARTS].tree.find([item])[0]?.branch.item ?? null;
  }

  /** An item may be expanded while one above it is not. */
  isExpanded(item: Item): boolean {
    const { expansion, keyOf } = this[ITEM_PARTS].tree.shape;
    return expansion?.keys.has(keyOf(item)) ?? false;
  }

  /** Null, with `isDeep`, expands everything. Throws `tree-cycle` for an item that lies within itself. */
  expand(item: Item | null, options: ExpandOptions = {}): void {
    const { tree } = this[ITEM_PARTS];
    const { expansion } = this[TABLE_PARTS];
    const { isDeep = false } = someExpandOptions(options, () => `The options of ${this}.expand`);
    const [place] = item === null ? [] : tree.find([item]);
    if (place) expansion.expand(place, isDeep);
    else if (item !== null) tree.shape.expansion?.set(item, true);
    else if (isDeep && this.rowCount > 0) expansion.expandWithin(tree.root);
    this.#followOwnChange();
  }

  /** Null collapses everything. */
  collapse(item: Item | null, options: ExpandOptions = {}): void {
    const { tree } = this[ITEM_PARTS];
    const { isDeep = false } = someExpandOptions(options, () => `The options of ${this}.collapse`);
    const { expansion: expanded } = tree.shape;
    const [place] = item === null ? [] : tree.find([item]);
    if (place) this[TABLE_PARTS].expansion.collapse(place, isDeep);
    else if (item !== null) expanded?.set(item, false);
    else if (expanded) expanded.keys = new Set();
    this.#followOwnChange();
  }

  /** Asks the source again for the children of an item, and of all that is expanded below it. */
  reloadItem(item: Item | null): void {
    const { tree } = this[ITEM_PARTS];
    if (item === null) return this.reloadData();
    const [place] = tree.find([item]);
    const branch = place?.branch.openAt(place.index);
    if (branch) tree.reload(branch);
    this[TABLE_PARTS].updates.cellsDidChange();
  }

  /** @internal */
  protected override [MAKE_SHAPE](keyOf: KeyOf<Item> | null): RowShape<Item> {
    const { source, isGroup } = this;
    const expanded = this[ITEM_PARTS].tree.shape.expansion?.keys ?? new Set();
    const shape =
      source instanceof TreeController
        ? controllerShape<Item>(source, () => this.style === 'plain')
        : sourceShape(source, keyOf, expanded);
    const saved = this.savedState?.expanded;
    if (saved && shape.expansion?.keys.size === 0) shape.expansion.keys = new Set(saved);
    return isGroup ? { ...shape, isGroup } : shape;
  }

  /** @internal */
  protected override [EXPANSION_DID_CHANGE](): void {
    this[TABLE_PARTS].tools.expansionDidChange();
    this.emit('expansionChange', undefined);
  }

  /** Outside a window the outline does not follow its source, so it would not hear of its own change. */
  #followOwnChange(): void {
    if (this.window) return;
    this[ITEM_PARTS].tree.expansionDidChange();
    this[EXPANSION_DID_CHANGE]();
  }
}

function pathOf<Item>({ branch, index }: Place<Item>): number[] {
  return branch.parent
    ? [...pathOf({ branch: branch.parent, index: branch.index }), index]
    : [index];
}
