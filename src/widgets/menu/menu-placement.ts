import { clamp, type Direction, type Rect, type Size } from '../../core/geometry.js';

/** Where a menu goes, in window coordinates. A point is a rectangle with no size. */
export interface MenuAnchor {
  readonly rect: Rect;
  /** `'below'` as under a button, `'beside'` as a submenu, `'corner'` as at the pointer. */
  readonly side: 'below' | 'beside' | 'corner';
}

/** Less room than this on both sides of a button, and a long menu covers the button instead. */
const LEAST_USEFUL_HEIGHT = 120;

/** Puts a menu at its anchor, flipped or moved or shortened as it takes to stay within `room`. */
export function placeMenu(
  natural: Size,
  { rect, side }: MenuAnchor,
  room: Rect,
  direction: Direction,
): Rect {
  const width = Math.min(Math.max(natural.width, side === 'below' ? rect.width : 0), room.width);
  let height = Math.min(natural.height, room.height);
  const [right, bottom] = [rect.x + rect.width, rect.y + rect.height];
  const [roomRight, roomBottom] = [room.x + room.width, room.y + room.height];

  const choices = side === 'below' ? [rect.x, right - width] : [right, rect.x - width];
  if (direction === 'rtl') choices.reverse();
  const x = choices.find((left) => left >= room.x && left + width <= roomRight) ?? choices[0];

  let y = side === 'beside' ? rect.y : bottom;
  const [below, above] = [roomBottom - bottom, rect.y - room.y];
  if (side !== 'beside' && height > below) {
    const isAbove = above > below;
    const most = Math.max(above, below);
    if (side === 'below' && most >= LEAST_USEFUL_HEIGHT) height = Math.min(height, most);
    if (isAbove) y = rect.y - height;
  }
  return {
    x: Math.round(clamp(x, room.x, roomRight - width)),
    y: Math.round(clamp(y, room.y, roomBottom - height)),
    width,
    height,
  };
}
