import { clamp, type Direction, type Rect, type Size } from '../../core/geometry.js';

/** A side of a view. `'start'` is the left, or in right-to-left the right. */
export type Edge = 'top' | 'bottom' | 'start' | 'end';

export type Side = 'top' | 'bottom' | 'left' | 'right';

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

const isVertical = (side: Side): boolean => side === 'top' || side === 'bottom';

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
  const space = {
    top: anchor.y - room.y - GAP,
    bottom: room.y + room.height - anchor.y - anchor.height - GAP,
    left: anchor.x - room.x - GAP,
    right: room.x + room.width - anchor.x - anchor.width - GAP,
  };
  const width = Math.min(natural.width, room.width);
  let height = Math.min(natural.height, room.height);
  const others: Side[] = isVertical(wanted) ? [trailing, leading] : ['bottom', 'top'];
  const fitting = [wanted, OPPOSITE[wanted], ...others].find(
    (side) => space[side] >= (isVertical(side) ? height : width),
  );
  const side = fitting ?? (space.top > space.bottom ? 'top' : 'bottom');
  const isBeside = fitting !== undefined || space[side] >= LEAST_USEFUL;
  if (!fitting && isBeside) height = Math.floor(Math.min(height, space[side]));

  const [middleX, middleY] = [anchor.x + anchor.width / 2, anchor.y + anchor.height / 2];
  const corner = {
    top: [middleX - width / 2, anchor.y - GAP - height],
    bottom: [middleX - width / 2, anchor.y + anchor.height + GAP],
    left: [anchor.x - GAP - width, middleY - height / 2],
    right: [anchor.x + anchor.width + GAP, middleY - height / 2],
  }[side];
  const x = Math.round(clamp(corner[0], room.x, room.x + room.width - width));
  const y = Math.round(clamp(corner[1], room.y, room.y + room.height - height));
  const [along, length] = isVertical(side) ? [middleX - x, width] : [middleY - y, height];
  const inset = Math.min(ARROW_INSET, length / 2);
  const offset = Math.round(clamp(along, inset, length - inset));
  return { frame: { x, y, width, height }, arrow: isBeside ? { side, offset } : null };
}
