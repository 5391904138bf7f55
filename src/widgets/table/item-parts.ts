import { ZERO_RECT, type Rect } from '../../core/geometry.js';
import type { UndoManager } from '../../model/undo-manager.js';
import { DID_SHIFT } from '../containers/internal-keys.js';
import { ScrollView } from '../containers/scroll-view.js';
import { RowSelection } from './rows/row-selection.js';
import { RowTree } from './rows/row-tree.js';
import { CellPool, type RecycledCell } from './shared/cell-pool.js';
import { Highlights, type HighlightsHost } from './shared/highlights.js';
import { ItemDrags, type ItemDragsHost } from './shared/item-drags.js';
import { ItemInput } from './shared/item-input.js';
import type { ItemPresenter } from './shared/item-presenter.js';
import { Notices, type NoticesHost } from './shared/notices.js';
import { PublicSelection } from './shared/public-selection.js';

type ItemsOwner<Item> = ItemDragsHost<Item>['owner'] &
  NoticesHost<Item>['owner'] &
  HighlightsHost<Item>['owner'];

/** What only the public view can do. */
export interface ItemPartsHost<Item> {
  /** A subclass makes it, after these parts. */
  presenter(): ItemPresenter<Item>;
  /** Has the rows laid out again, without making their cells stale. */
  invalidatePlaces(): void;
  expansionDidChange(): void;
  didReorder(items: readonly Item[]): void;
  report(error: unknown): void;
}

/** The parts that tables, outlines and collections all have. */
export interface ItemParts<Item> extends Pick<ItemPartsHost<Item>, 'invalidatePlaces' | 'report'> {
  readonly tree: RowTree<Item>;
  readonly selection: RowSelection<Item>;
  readonly publicSelection: PublicSelection<Item>;
  readonly scrollView: ScrollView;
  readonly notices: Notices<Item>;
  readonly highlights: Highlights<Item>;
  readonly drags: ItemDrags<Item>;
  readonly input: ItemInput<Item>;
  /** Where the items show, in the owner's coordinates. */
  viewportRect(): Rect;
  /** For changes to the items. A controller's comes before the view's. */
  undoManager(): UndoManager | null;
  makePool(make: () => RecycledCell<Item>, name: string): CellPool<Item>;
}

/** Makes the shared parts, and gives each what it asks for. */
export function createItemParts<Item>(
  owner: ItemsOwner<Item>,
  host: ItemPartsHost<Item>,
): ItemParts<Item> {
  const { presenter, invalidatePlaces, expansionDidChange, didReorder, report } = host;
  const redrawItems = (): void => presenter().body.invalidateDisplay();
  const titleOf = (row: number): string => presenter().titleOf(row);

  const tree: RowTree<Item> = new RowTree({
    willChange: (isReload) => presenter().rowsWillChange(isReload),
    didChange: () => presenter().rowsDidChange(),
    itemsWereWritten: () => presenter().itemsWereWritten(),
    expansionDidChange,
    selectionDidChange: () => selection.sourceDidChange(),
    isArranging: (settled) =>
      owner.window?.app.waitFor(settled.catch((error: unknown) => owner.window && report(error))),
    report,
  });
  const selection: RowSelection<Item> = new RowSelection(tree, () => {
    const { lead } = selection;
    const hasChanged = publicSelection.takeChange(lead < 0 ? '' : presenter().columnsFingerprint);
    highlights.refreshFocusRing();
    redrawItems();
    owner.invalidateSemantics();
    if (hasChanged) presenter().selectionDidChange(lead);
  });
  const publicSelection = new PublicSelection(tree, selection);
  const undoManager = (): UndoManager | null =>
    tree.shape.sorters.at(0)?.undoManager ?? owner.findUndoManager();

  const scrollView = new ScrollView({ frame: ZERO_RECT, acceptsFirstResponder: false });
  scrollView[DID_SHIFT] = invalidatePlaces;
  const notices = new Notices({ owner, tree });
  owner.whileInWindow(() => tree.connect());
  const highlights = new Highlights({ owner, tree, didChange: redrawItems });
  const drags = new ItemDrags<Item>({
    owner,
    tree,
    selection,
    notices,
    titleOf,
    undoManager,
    didReorder,
    indicatorDidChange: redrawItems,
    draggableRowAt: (point) => presenter().draggableRowAt(point),
    dropSpotOf: (drag, allowsDropOn) =>
      presenter().dropSpotAt(drag.locationIn(presenter().body), allowsDropOn),
  });
  const input = new ItemInput<Item>({
    owner,
    tree,
    selection,
    drags,
    titleOf,
    selectionMode: () => presenter().selectionMode,
    revealCursor: () => presenter().revealCursor(),
  });

  return {
    tree,
    selection,
    publicSelection,
    scrollView,
    notices,
    highlights,
    drags,
    input,
    undoManager,
    invalidatePlaces,
    report,
    viewportRect: () => scrollView.convertRectTo(scrollView.viewport, owner),
    makePool: (make, name) => new CellPool({ owner, tree, notices, report }, make, name),
  };
}
