import type { Color } from '../../../core/color-tokens.js';
import { fromLeading, insetRect, ZERO_RECT, type Rect } from '../../../core/geometry.js';
import { computed } from '../../../model/signals.js';
import type { DrawingContext } from '../../../render/drawing-context.js';
import { scrollClip } from '../../../view/tree/clip-moves.js';
import { KeptParts } from '../../../view/tree/kept-parts.js';
import { View } from '../../../view/tree/view.js';
import type { ScrollView } from '../../containers/scroll-view.js';
import type { Control } from '../../controls/control.js';
import type { ColumnSet } from '../columns/column-set.js';
import type { ColumnSorting, ColumnSort } from '../columns/column-sorting.js';
import type { Column } from '../columns/column.js';
import { ColumnSpans, type ColumnPane } from '../grid/column-spans.js';
import type { RowBand } from '../grid/row-band.js';
import { drawRing } from '../shared/shared-look.js';
import { drawTitle } from './header-painter.js';

const DIVIDER_INSET = 7;

/** What the pointer adds to the titles. */
export interface TitleFeedback<Item> {
  tintOf(column: Column<Item>): Color | null;
  /** Draws in the header's coordinates. Null while no column is being moved. */
  readonly drawMove: ((context: DrawingContext) => void) | null;
}

export interface HeaderTitlesHost<Item> {
  readonly owner: Pick<Control, 'isEnabled' | 'direction'>;
  readonly columnSet: ColumnSet<Item>;
  readonly band: RowBand;
  readonly sorting: Pick<ColumnSorting<Item>, 'order'>;
  readonly scrollView: Pick<ScrollView, 'viewport' | 'scrollOffset'>;
  /** The index of the title that has the focus ring, or -1. */
  focusedColumn(): number;
}

/** What a header shows. It is as wide as the body and scrolls with it, so that its pixels can be moved too. */
export class HeaderTitles<Item> extends View {
  /** Goes into the header. */
  readonly clip = new View({ frame: ZERO_RECT, clipsToBounds: true, ignoresMouse: true });
  readonly #host: HeaderTitlesHost<Item>;
  readonly #feedback: () => TitleFeedback<Item>;
  readonly #parts = new KeptParts(this);
  #edges: readonly number[] = [];
  #frozenWidth = 0;
  #isEnabled = true;

  constructor(host: HeaderTitlesHost<Item>, feedback: () => TitleFeedback<Item>) {
    super({ frame: ZERO_RECT });
    this.#host = host;
    this.#feedback = feedback;
    this.clip.addSubview(this);
  }

  revise(): void {
    this.#parts.revise();
  }

  /** Call after the body has been laid out. */
  followBody(height: number): void {
    const { owner, scrollView, columnSet, band } = this.#host;
    const { visibleRect, view: body } = band;
    const { isEnabled } = owner;
    const { edges, frozenWidth } = columnSet;
    const { clip } = this;
    const [before, { x, width }] = [clip.bounds, visibleRect];
    clip.frame = { x: scrollView.viewport.x, y: 0, width, height };
    this.frame = { x: 0, y: 0, width: body.frame.width, height };
    scrollClip(clip, { x, y: 0, width, height }, frozenWidth);
    const isSame =
      edges === this.#edges && frozenWidth === this.#frozenWidth && isEnabled === this.#isEnabled;
    if (!isSame || width !== before.width) this.invalidateDisplay();
    else if (x !== before.x) this.revise();
    [this.#edges, this.#frozenWidth, this.#isEnabled] = [edges, frozenWidth, isEnabled];
  }

  override draw(context: DrawingContext): void {
    const { owner, columnSet, sorting } = this.#host;
    const { direction } = owner;
    const { bounds, frame } = this.clip;
    const { panes } = new ColumnSpans(columnSet, bounds, this.bounds, direction);
    // A controller counts any change to its rows as a change of its own, but this only one of the order.
    const order = computed(() => sorting.order).value;
    const { tintOf, drawMove } = this.#feedback();
    const drawPane = (pane: ColumnPane): void => {
      for (let index = pane.start; index < pane.end; index++)
        this.#drawColumn(context, pane, index, order, tintOf(columnSet.shown[index]));
      if (!drawMove) return;
      const translate = { x: pane.viewport.x - frame.x, y: 0 };
      context.withTransform({ translate }, () => drawMove(context));
    };
    this.#parts.draw(context, () =>
      panes.forEach((pane, at) => this.#parts.keep(at, null, () => drawPane(pane), pane.frame)),
    );
  }

  #drawColumn(
    context: DrawingContext,
    pane: ColumnPane,
    index: number,
    order: readonly ColumnSort[],
    tint: Color | null,
  ): void {
    const { owner, columnSet, scrollView, focusedColumn } = this.#host;
    const column = columnSet.shown[index];
    const isEdge = index === columnSet.frozenCount - 1;
    const isAtEnd =
      columnSet.startOf(index + 1) - scrollView.scrollOffset.x === pane.viewport.width;
    const hasRing = index === focusedColumn();
    const { title } = column;
    this.#parts.keep(index, [column, title, order, tint, isAtEnd, hasRing], () => {
      const rect = pane.cellRect(index, this.bounds);
      if (tint) context.fillRect(rect, tint);
      drawTitle(context, column, rect, order, owner.isEnabled);
      if (isEdge || !isAtEnd) drawDivider(context, rect, isEdge);
      if (hasRing) drawRing(context, rect);
    });
  }
}

/** `isEdge` is for that after the frozen columns. */
function drawDivider(context: DrawingContext, rect: Rect, isEdge: boolean): void {
  const { hairline, direction } = context;
  const line = insetRect(rect, 0, isEdge ? 0 : DIVIDER_INSET);
  context.fillRect(
    fromLeading({ ...line, x: rect.width - hairline, width: hairline }, rect, direction),
    isEdge ? 'controlBorder' : 'separator',
  );
}
