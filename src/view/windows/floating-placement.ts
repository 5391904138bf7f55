import { clamp, type Rect, type Size } from '../../core/geometry.js';

export type Side = 'top' | 'bottom' | 'left' | 'right';

/**
 * Where something lies along one axis, from left or top: outside its anchor, level with one of
 * the anchor's ends, or centred on it.
 */
export type Spot = 'before' | 'start' | 'center' | 'end' | 'after';

/** How a menu, a popover or a tooltip wants to lie by its anchor. */
export interface FloatingRules {
  /** The first with enough room is taken. */
  readonly sides: readonly Side[];
  /** Taken if none has. By default it is the top or the bottom, whichever has more room. */
  readonly otherwise?: Side;
  /** Places along the side. The first that fits is taken, or else the first. */
  readonly spots: readonly Spot[];
  readonly gap?: number;
  /** The height to take on a side that is too short. With null, the anchor gets covered instead. */
  shorten?(room: number): number | null;
}

export interface FloatingPlace {
  readonly frame: Rect;
  /** Null if it had to cover its anchor. */
  readonly side: Side | null;
}

export const isVertical = (side: Side): boolean => side === 'top' || side === 'bottom';

function offsetOf(spot: Spot, from: number, anchorLength: number, length: number, gap = 0): number {
  if (spot === 'before') return from - gap - length;
  if (spot === 'after') return from + anchorLength + gap;
  if (spot === 'center') return from + anchorLength / 2 - length / 2;
  return spot === 'start' ? from : from + anchorLength - length;
}

/**
 * Puts something that floats by its anchor, flipped, moved or shortened as it takes to stay within
 * `room`. Floating UI does the same, but answers with a promise, and a frame's layout cannot wait.
 */
export function placeFloating(
  natural: Size,
  anchor: Rect,
  room: Rect,
  { sides, otherwise, spots, gap = 0, shorten }: FloatingRules,
): FloatingPlace {
  const width = Math.min(natural.width, room.width);
  const tallest = Math.min(natural.height, room.height);
  const space = {
    top: anchor.y - room.y - gap,
    bottom: room.y + room.height - anchor.y - anchor.height - gap,
    left: anchor.x - room.x - gap,
    right: room.x + room.width - anchor.x - anchor.width - gap,
  };
  const fitting = sides.find((side) => space[side] >= (isVertical(side) ? tallest : width));
  const side = fitting ?? otherwise ?? (space.top > space.bottom ? 'top' : 'bottom');
  const shortened = fitting ? tallest : (shorten?.(space[side]) ?? null);
  const size = { width, height: Math.min(tallest, shortened ?? tallest) };

  const place = (axis: 'x' | 'y', extent: 'width' | 'height', isAcross: boolean): number => {
    const [least, most] = [room[axis], room[axis] + room[extent] - size[extent]];
    const outside = side === 'top' || side === 'left' ? 'before' : 'after';
    const offsets = isAcross
      ? [offsetOf(outside, anchor[axis], anchor[extent], size[extent], gap)]
      : spots.map((spot) => offsetOf(spot, anchor[axis], anchor[extent], size[extent]));
    const offset = offsets.find((each) => each >= least && each <= most) ?? offsets[0];
    return Math.round(clamp(offset, least, most));
  };
  const [x, y] = [place('x', 'width', !isVertical(side)), place('y', 'height', isVertical(side))];
  return { frame: { x, y, ...size }, side: shortened === null ? null : side };
}
