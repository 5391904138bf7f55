import {
  isEmpty,
  rectEncloses,
  rectsTouch,
  unionRects,
  type Direction,
  type Rect,
} from '../../core/geometry.js';
import {
  compose,
  determinant,
  IDENTITY,
  mapRect,
  unmapRect,
  type Transform,
} from '../../core/transform.js';
import type { LayoutNode } from '../../layout/layout-node.js';
import { NO_STYLE, type Insets, type LayoutStyle } from '../../layout/style.js';
import type { Dependencies } from '../../model/tracking.js';
import type { DisplayList } from '../../render/display-list.js';
import { BLEED } from '../../render/renderer.js';
import { themeWith, type ThemeOverrides } from '../theme/theme-overrides.js';
import { THEMES, type Theme } from '../theme/theme.js';
import type { NodeHost } from './node-host.js';
import { Placement } from './placement.js';
import { SpatialIndex } from './spatial-index.js';

/** A view, as far as its node needs to know it. */
export interface NodeOwner {
  readonly window: object | null;
  readonly viewController: object | null;
  readonly layout: LayoutStyle;
  readonly isHidden: boolean;
  readonly clipsToBounds: boolean;
  readonly theme: Theme;
  readonly themeOverrides: ThemeOverrides | null;
  invalidateDisplay(): void;
  invalidateLayout(): void;
}

/** A place in a view that looks different. No pixel outside `clip` does. */
export interface DrawingChange {
  readonly rect: Rect;
  readonly clip: Rect | null;
}

/** What the paint pass needs of a view that keeps parts of its drawing. */
export interface DrawingInParts {
  patch(content: DisplayList): DisplayList;
  takeChanges(): readonly DrawingChange[];
  release(): void;
}

/** What a view last recorded. Only the content is subject to the view's own clip. */
export interface Picture {
  readonly backdrop: DisplayList;
  readonly content: DisplayList;
  /** The border and focus ring, which lie over the subviews. */
  readonly outline: DisplayList;
  readonly bounds: Rect;
}

/** With more children than this, looking through them all is slower than keeping an index. */
const MOST_UNINDEXED = 48;

let nextSerial = 1;

/** The same object, unless the other rectangle reaches out of it. */
function widened(rect: Rect, other: Rect | null | undefined): Rect {
  return !other || rectEncloses(rect, other) ? rect : unionRects(rect, other);
}

/** The toolkit's side of a view: its place in the tree, and what each frame phase keeps for it. */
export class TreeNode<Owner extends NodeOwner = NodeOwner> {
  readonly view: Owner;
  readonly serial: number = nextSerial++;
  readonly placement = new Placement();

  controller: Owner['viewController'] = null;
  parent: TreeNode<Owner> | null = null;
  /** Back to front. */
  children: TreeNode<Owner>[] = [];
  /** Rises from each child to the next. */
  order = 0;
  /** At least the number of views in the longest chain from here down, this one included. */
  height = 1;
  /** Set while the view is in a window. */
  host: NodeHost<TreeNode<Owner>> | null = null;
  window: Owner['window'] = null;
  /** The window whose root view this is. */
  rootOf: Owner['window'] = null;
  depth = 0;
  direction: Direction = 'ltr';
  /** Set while the view is in a window. */
  theme: Theme | null = null;
  /** For an overlay or a popover: the view whose theme it takes, in place of its superview's. */
  themeSource: TreeNode<Owner> | null = null;

  /** The view's `layout`. */
  style: LayoutStyle = NO_STYLE;
  isHidden = false;
  clips = false;

  /** Bits that the layout pass keeps. */
  pendingWork = 0;
  isPlacedByHand = false;
  layoutNode: LayoutNode | null = null;
  /** Where flexbox put the view, y down. */
  flexRect: Rect | null = null;
  insets: Insets | null = null;

  picture: Picture | null = null;
  isPictureStale = true;
  /** Only for a view that draws in parts. */
  keptParts: DrawingInParts | null = null;
  /** The signals that `draw` and `measure` last read. */
  drawingReads: Dependencies | null = null;
  measuringReads: Dependencies | null = null;

  #toParent: Transform | null = null;
  #extent: Rect | null = null;
  #index: SpatialIndex<TreeNode<Owner>> | null = null;

  constructor(view: Owner) {
    this.view = view;
  }

  /** Takes over the view's properties that every walk of the tree reads. */
  copyProperties(): void {
    const { layout, isHidden, clipsToBounds } = this.view;
    this.style = layout;
    this.isHidden = isHidden || layout.display === 'none';
    this.clips = clipsToBounds || (layout.overflow ?? 'visible') !== 'visible';
  }

  /** Whether the view is in a window, with neither it nor any ancestor hidden. */
  get isShowing(): boolean {
    return this.host !== null && !this.isHidden && (this.parent?.isShowing ?? true);
  }

  /** The theme that the view should have, given those of the views above it. */
  get dueTheme(): Theme {
    const outer = this.themeSource?.theme ?? this.parent?.view.theme ?? this.host?.theme;
    return themeWith(outer ?? THEMES.light, this.view.themeOverrides);
  }

  get toParent(): Transform {
    return (this.#toParent ??= this.placement.transform(this.parent?.placement.isFlipped ?? true));
  }

  /** From the view's own coordinates to an ancestor's, or to the window's for null. */
  transformTo(ancestor: TreeNode<Owner> | null): Transform {
    if (this === ancestor) return IDENTITY;
    return compose(this.parent?.transformTo(ancestor) ?? IDENTITY, this.toParent);
  }

  isWithin(ancestor: TreeNode<Owner>): boolean {
    return this === ancestor || (this.parent?.isWithin(ancestor) ?? false);
  }

  /** Encloses all that the view and its subviews cover or draw, in the superview's coordinates. */
  get extent(): Rect {
    if (this.#extent) return this.#extent;
    const { placement } = this;
    const { bounds } = placement;
    let own = widened(bounds, this.picture?.bounds);
    if (!this.clips) {
      const index = this.#currentIndex();
      if (index) own = widened(own, index.bounds);
      else for (const child of this.children) if (!child.isHidden) own = widened(own, child.extent);
    }
    const isFrame = own === bounds && placement.scale === 1 && placement.rotation === 0;
    return (this.#extent = isFrame ? placement.frame : mapRect(this.toParent, own));
  }

  /** The children that are not hidden and whose extent touches a rectangle, back to front. */
  childrenIn(rect: Rect): TreeNode<Owner>[] {
    const index = this.#currentIndex();
    if (index) return index.search(rect).sort((a, b) => a.order - b.order);
    return this.children.filter((child) => !child.isHidden && rectsTouch(child.extent, rect));
  }

  /** Those whose drawing may reach some device pixels, to which `transform` leads from this view. */
  childrenUnder(pixels: Rect, transform: Transform): readonly TreeNode<Owner>[] {
    if (this.children.length === 0 || isEmpty(pixels) || !determinant(transform)) return [];
    return this.childrenIn(unmapRect(transform, pixels, BLEED));
  }

  /** Has the view record all of its picture again, when it is next drawn. */
  forgetPicture(): void {
    this.isPictureStale = true;
    this.keptParts?.release();
  }

  /** Makes a change to where or whether the view shows, and has both places redrawn. */
  alter(change: () => void): void {
    this.host?.willAlter(this);
    change();
    this.forgetGeometry();
  }

  forgetGeometry(): void {
    this.#toParent = null;
    this.#extent = null;
    this.parent?.childDidChange(this);
  }

  /** Notes that a child has come or gone, or has a new extent. */
  childDidChange(child: TreeNode<Owner>): void {
    this.#index?.invalidate(child);
    // While an extent is unknown, no ancestor holds one that depends on it.
    if (!this.#extent) return;
    this.#extent = null;
    this.parent?.childDidChange(this);
  }

  /** Visits the view and its descendants, parents first. */
  forEach(visit: (node: TreeNode<Owner>) => void): void {
    visit(this);
    for (const child of this.children) child.forEach(visit);
  }

  find(test: (node: TreeNode<Owner>) => boolean): TreeNode<Owner> | undefined {
    if (test(this)) return this;
    for (const child of this.children) {
      const found = child.find(test);
      if (found) return found;
    }
    return undefined;
  }

  #currentIndex(): SpatialIndex<TreeNode<Owner>> | null {
    if (this.children.length <= MOST_UNINDEXED) return (this.#index = null);
    return (this.#index ??= new SpatialIndex<TreeNode<Owner>>(this.children, {
      rectOf: (child) => (child.parent === this && !child.isHidden ? child.extent : null),
    }));
  }
}
