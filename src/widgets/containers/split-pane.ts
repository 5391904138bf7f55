import { aBoolean, aLength, aNumber, oneOf, orNull } from '../../core/checks.js';
import { defineProperties } from '../../core/configurable.js';
import type { Length } from '../../layout/style.js';
import type { LiveOptionsOf } from '../../model/binding-types.js';
import type { DrawingContext } from '../../render/drawing-context.js';
import { View, type ViewNotifications, type ViewOptions } from '../../view/tree/view.js';
import type { PaneRules } from './split-sizes.js';

export interface SplitPaneNotifications extends ViewNotifications {
  /** Carries `isCollapsed`, whether the user or code has changed it. */
  collapseChange: boolean;
}

export type SplitPaneOptions = ViewOptions &
  LiveOptionsOf<
    SplitPane,
    'kind' | 'size' | 'minSize' | 'maxSize' | 'holdingPriority' | 'canCollapse' | 'isCollapsed'
  >;

const PLAIN = { size: null, minSize: 0, maxSize: Infinity, holdingPriority: 0 };
const AT_SIDE = { size: 200, minSize: 120, maxSize: 400, holdingPriority: 2 };

/** A subview of a `SplitView` that has rules for its size. A rule that is null follows `kind`. */
export class SplitPane extends View {
  /** @internal */ static override readonly name: string = 'SplitPane';

  declare readonly notifications: SplitPaneNotifications;

  /** A sidebar or inspector starts at 200, keeps from 120 to 400, holds its size, and can collapse. */
  declare kind: 'content' | 'sidebar' | 'inspector';
  /** What the pane starts at, until a divider is moved. */
  declare size: number | null;
  declare minSize: number | null;
  declare maxSize: number | null;
  /** As the split view resizes, the lowest gives way first. 0, or 1 with a `size`, or 2 at a side. */
  declare holdingPriority: number | null;
  /** Whether the user can collapse the pane. */
  declare canCollapse: boolean | null;
  /** A collapsed pane is hidden, and keeps its divider. */
  declare isCollapsed: boolean;

  static {
    const didChange = (pane: SplitPane): void => pane.superview?.invalidateLayout();
    const length = { initial: null, check: orNull(aLength), didChange };
    defineProperties(this, {
      kind: {
        initial: 'content',
        check: oneOf('content', 'sidebar', 'inspector'),
        affects: 'display',
        didChange,
      },
      size: length,
      minSize: length,
      maxSize: length,
      holdingPriority: { initial: null, check: orNull(aNumber), didChange },
      canCollapse: { initial: null, check: orNull(aBoolean), didChange },
      isCollapsed: {
        initial: false,
        check: aBoolean,
        didChange(pane) {
          pane.isHidden = pane.isCollapsed;
          didChange(pane);
          pane.emit('collapseChange', pane.isCollapsed);
        },
      },
    });
  }

  constructor(options: SplitPaneOptions = {}) {
    super({ clipsToBounds: true });
    this.configure(options, SplitPane);
  }

  override draw(context: DrawingContext): void {
    if (this.kind !== 'content' && !this.background) context.fillRect(this.bounds, 'barBackground');
  }
}

/** Whether the user can collapse a pane. */
export function canCollapse(view: View): view is SplitPane {
  return view instanceof SplitPane && (view.canCollapse ?? view.kind !== 'content');
}

/** The rules of any pane. What a `SplitPane` does not say comes from the view's `layout`. */
export function rulesOf(view: View, isSideBySide: boolean, length: number): PaneRules {
  const pane = view instanceof SplitPane ? view : null;
  const usual = pane && pane.kind !== 'content' ? AT_SIDE : PLAIN;
  const { layout } = view;
  const pixels = (value: Length | 'auto' | 'none' | undefined): number | undefined => {
    const number = parseFloat(String(value)) * (String(value).endsWith('%') ? length / 100 : 1);
    return Number.isNaN(number) ? undefined : number;
  };
  const size = pane?.size ?? pixels(isSideBySide ? layout.width : layout.height);
  const minSize = pane?.minSize ?? pixels(isSideBySide ? layout.minWidth : layout.minHeight);
  const maxSize = pane?.maxSize ?? pixels(isSideBySide ? layout.maxWidth : layout.maxHeight);
  return {
    size: size ?? usual.size,
    // The usual limits give way to what has been asked for.
    minSize: minSize ?? Math.min(usual.minSize, size ?? Infinity, maxSize ?? Infinity),
    maxSize: maxSize ?? Math.max(usual.maxSize, size ?? 0),
    holdingPriority:
      pane?.holdingPriority ?? Math.max(usual.holdingPriority, size === undefined ? 0 : 1),
    canCollapse: canCollapse(view),
    isCollapsed: pane?.isCollapsed ?? false,
  };
}
