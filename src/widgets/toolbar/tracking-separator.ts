import { insetRect } from '../../core/geometry.js';
import { isSameValue } from '../../model/markers.js';
import type { DrawingContext } from '../../render/drawing-context.js';
import type { Semantics } from '../../view/accessibility/semantics.js';
import type { View } from '../../view/tree/view.js';
import { HANDLE_OF_DIVIDER } from '../containers/internal-keys.js';
import { DividerGrip } from '../containers/split-divider.js';
import type { ToolbarTrackingSeparator } from './toolbar-item.js';

function lineage(view: View | null): View[] {
  return view ? [view, ...lineage(view.superview)] : [];
}

/** The line in a toolbar that goes on from a split view's divider, and drags it. */
export class TrackingSeparator extends DividerGrip {
  item: ToolbarTrackingSeparator;
  #watched: readonly View[] = [];
  #stops: (() => void)[] = [];
  #tracked: number | null = null;

  constructor(item: ToolbarTrackingSeparator) {
    super();
    this.item = item;
    this.id = item.id;
    // Scrolling and a change of superview move a divider with no notification.
    this.whileInWindow((window) => {
      const stop = window.on('update', () => {
        if (this.#dividerEdge !== this.#tracked) this.superview?.invalidateLayout();
      });
      return () => (stop(), this.#unwatch());
    });
  }

  /**
   * How far the divider is from the toolbar's leading edge. Null if it does not run up and down
   * within the toolbar's width. Any later move has the toolbar laid out again, in the same frame.
   */
  track(): number | null {
    const { splitView, divider = 0 } = this.item;
    // What holds both moves both, so dragging their window costs no layout.
    const [own, its] = [lineage(this.superview), lineage(splitView)];
    this.#watch([...own, ...its].filter((view) => own.includes(view) !== its.includes(view)));
    this.#tracked = this.#dividerEdge;
    const handle = this.#tracked === null ? null : splitView[HANDLE_OF_DIVIDER](divider);
    if (!handle !== !this.handle) this.invalidateDisplay();
    this.handle = handle;
    return this.#tracked;
  }

  override draw(context: DrawingContext): void {
    context.fillRect(insetRect(this.bounds, 0, this.handle ? 0 : 12), 'separator');
  }

  override semantics(): Semantics {
    return { role: 'separator', orientation: 'vertical' };
  }

  get #dividerEdge(): number | null {
    const { splitView, divider = 0 } = this.item;
    const [toolbar, rect] = [this.superview, splitView.rectOfDivider(divider)];
    const isInSight = splitView.isShowing && splitView.window?.app === this.window?.app;
    if (!toolbar || !rect || !isInSight || splitView.orientation === 'vertical') return null;
    const { x, width } = splitView.convertRectTo(rect, toolbar);
    const { bounds, direction } = toolbar;
    const edge = direction === 'rtl' ? bounds.width - x - width : x;
    return edge >= -1 && edge <= bounds.width ? edge : null;
  }

  #watch(views: readonly View[]): void {
    const { splitView } = this.item;
    if (isSameValue([splitView, ...views], this.#watched)) return;
    this.#unwatch();
    const follow = (): void => this.superview?.invalidateLayout();
    this.#watched = [splitView, ...views];
    this.#stops = [
      splitView.on('resize', follow),
      ...views.map((view) => view.on('frameChange', follow)),
    ];
  }

  #unwatch(): void {
    for (const stop of this.#stops.splice(0)) stop();
    this.#watched = [];
  }
}
