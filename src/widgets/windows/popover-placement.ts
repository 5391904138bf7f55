import { centerOf, clamp, type Direction, type Rect, type Size } from '../../core/geometry.js';
import { isVertical, placeFloating, type Side } from '../../view/windows/floating-placement.js';

/** A side of a view. `'start'` is the left, or in right-to-left the right. */
export type Edge = 'top' | 'bottom' | 'start' | 'end';

/** How far the arrow stands out, and half its width. */
export const ARROW = 8;

/** The arrow keeps this far from the corners. */
const ARROW_INSET = 20;
const GAP = ARROW + 2;

/** With less room than this on every side, the popover covers its anchor instead. */
const LEAST_USEFUL = 80;

export interface PopoverPlace {
  readonly frame: Rect;
  /** The side of the anchor that the popover is on, and how far along the frame the arrow is. */
  readonly arrow: { readonly side: Side; readonly offset: number } | null;
}

const OPPOSITE = { top: 'bottom', bottom: 'top', left: 'right', right: 'left' } as const;

/** Puts a popover beside its anchor: on the wanted side, the opposite one, another, or the roomiest. */
export function placePopover(
  natural: Size,
  anchor: Rect,
  edge: Edge,
  room: Rect,
  direction: Direction,
): PopoverPlace {
  const [leading, trailing]: Side[] = direction === 'rtl' ? ['right', 'left'] : ['left', 'right'];
  const wanted = edge === 'start' ? leading : edge === 'end' ? trailing : edge;
  const others: Side[] = isVertical(wanted) ? [trailing, leading] : ['bottom', 'top'];
  const { frame, side } = placeFloating(natural, anchor, room, {
    sides: [wanted, OPPOSITE[wanted], ...others],
    spots: ['center'],
    gap: GAP,
    shorten: (space) => (space >= LEAST_USEFUL ? Math.floor(space) : null),
  });
  if (!side) return { frame, arrow: null };
  const { x, y } = centerOf(anchor);
  const [along, length] = isVertical(side)
    ? [x - frame.x, frame.width]
    : [y - frame.y, frame.height];
  const inset = Math.min(ARROW_INSET, length / 2);
  return { frame, arrow: { side, offset: Math.round(clamp(along, inset, length - inset)) } };
}
