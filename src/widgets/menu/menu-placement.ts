import type { Direction, Rect, Size } from '../../core/geometry.js';
import { placeFloating, type FloatingRules } from '../../view/windows/floating-placement.js';

/** Where a menu goes, in window coordinates. A point is a rectangle with no size. */
export interface MenuAnchor {
  readonly rect: Rect;
  /** `'below'` as under a button, `'beside'` as a submenu, `'corner'` as at the pointer. */
  readonly side: 'below' | 'beside' | 'corner';
}

/** Less room than this on both sides of a button, and a long menu covers the button instead. */
const LEAST_USEFUL_HEIGHT = 120;

function rulesFor(side: MenuAnchor['side'], direction: Direction): FloatingRules {
  const inOrder = <Choice>(...choices: Choice[]): Choice[] =>
    direction === 'rtl' ? choices.reverse() : choices;
  if (side === 'corner') return { sides: ['bottom', 'top'], spots: inOrder('after', 'before') };
  if (side === 'beside') {
    const sides = inOrder<'left' | 'right'>('right', 'left');
    return { sides, otherwise: sides[0], spots: ['start'] };
  }
  return {
    sides: ['bottom', 'top'],
    spots: inOrder('start', 'end'),
    shorten: (room) => (room >= LEAST_USEFUL_HEIGHT ? room : null),
  };
}

/** A menu under a button is at least as wide as the button. */
export function placeMenu(
  { width, height }: Size,
  { rect, side }: MenuAnchor,
  room: Rect,
  direction: Direction,
): Rect {
  const size = { width: Math.max(width, side === 'below' ? rect.width : 0), height };
  return placeFloating(size, rect, room, rulesFor(side, direction)).frame;
}
