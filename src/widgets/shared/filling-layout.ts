import type { Size } from '../../core/geometry.js';
import type { LayoutStyle } from '../../layout/style.js';

/** What a scrolling view measures where nothing stretches it, so that it is never just blank. */
export const FALLBACK_SIZE: Size = { width: 240, height: 160 };

/** A scrolling view takes the spare room in its superview, unless its layout gives it a length. */
export function fillingLayout(own: LayoutStyle, axis: 'row' | 'column'): LayoutStyle | null {
  const length = own.flexBasis ?? (axis === 'row' ? own.width : own.height);
  return length === undefined ? { flexGrow: 1, flexShrink: 1 } : null;
}
