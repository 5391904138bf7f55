import type { Rect } from '../../../core/geometry.js';
import type { Transform } from '../../../core/transform.js';
import type { Columns } from './columns.js';
import type { Flattener } from './flattener.js';
import type { Sheet } from './sheet.js';

/** The making of one mask. */
export interface Tracing {
  readonly sheet: Sheet;
  /** The mask's place in the sheet. */
  readonly area: Rect;
  /** From the path to the sheet. */
  readonly transform: Transform;
  readonly columns: Columns;
  readonly flattener: Flattener;
}

/** Says what the records that follow have in common. A fill has only its area. */
export function addHeader(
  { sheet, area }: Tracing,
  half = 0,
  dash = 0,
  period = 0,
  style = 0,
): void {
  const { records } = sheet;
  const at = sheet.addHeader();
  records[at] = area.x;
  records[at + 1] = area.y;
  records[at + 2] = area.x + area.width;
  records[at + 3] = area.y + area.height;
  records[at + 4] = half;
  records[at + 5] = dash;
  records[at + 6] = period;
  records[at + 7] = -1 - style;
}
