import type { Rect } from '../../../core/geometry.js';
import type { IndexRange } from '../../../core/index-set.js';
import type { View } from '../../../view/tree/view.js';
import type { ColumnSpans } from './column-spans.js';
import type { RowGeometry } from './row-geometry.js';

/**
 * Some rows that move together, and where they lie. The parts that draw rows, or put views over
 * them, are given a band and know nothing of how it scrolls or what lies above and below it.
 */
export interface RowBand {
  /** The view that the rows are drawn in. All rectangles are in its coordinates. */
  readonly view: View;
  readonly visibleRect: Rect;
  /** As of the last layout. */
  readonly shownRows: IndexRange;
  readonly geometry: Pick<RowGeometry, 'topOf' | 'heightOf' | 'slotAt'>;
  readonly spans: ColumnSpans;
  /** A row, as wide as what is visible. */
  stripOf(row: number, visible?: Rect): Rect;
  /** The header of the section at the top, where it stays until the next one pushes it away. */
  stickyHeader(visible: Rect): { readonly row: number; readonly rect: Rect } | null;
  /** What that header leaves of a visible rectangle. */
  belowStickyHeader(rect: Rect): Rect;
}
