import {
  clamp,
  fromLeading,
  type Direction,
  type Point,
  type Rect,
  type Size,
} from '../../core/geometry.js';

export const TITLE_BAR_HEIGHT = 32;

/** So much of a title bar stays on the canvas: its buttons, and room beside them to take hold of. */
const LEAST_SHOWN = 140;

const SHELVED_WIDTH = 180;
const SHELF_GAP = 8;

/** Which edges a resize moves: -1 the left or top one, 1 the other, 0 neither. */
export interface Edges {
  readonly x: -1 | 0 | 1;
  readonly y: -1 | 0 | 1;
}

export interface SizeLimits {
  readonly minSize: Size;
  readonly maxSize: Size | null;
}

/** The least size wins over the greatest, and over the canvas. */
export function limitSize(size: Size, { minSize, maxSize }: SizeLimits, canvas: Size | null): Size {
  const side = (name: keyof Size): number =>
    clamp(
      size[name],
      minSize[name],
      Math.min(maxSize?.[name] ?? Infinity, canvas?.[name] ?? Infinity),
    );
  return { width: side('width'), height: side('height') };
}

/** Moves a frame as little as brings all of it, or else enough of its title bar, onto the canvas. */
export function withinReach(frame: Rect, canvas: Size, isWhole: boolean): Rect {
  const across = isWhole ? frame.width : Math.min(frame.width, LEAST_SHOWN);
  const down = isWhole ? frame.height : Math.min(frame.height, TITLE_BAR_HEIGHT);
  return {
    ...frame,
    x: clamp(frame.x, across - frame.width, canvas.width - across),
    y: clamp(frame.y, 0, canvas.height - down),
  };
}

/** The frame after some edges have been pulled. The others stay, and none is pulled off the canvas. */
export function resized(
  frame: Rect,
  edges: Edges,
  by: Point,
  limits: SizeLimits,
  canvas: Size,
): Rect {
  const pulled = (axis: keyof Point, side: keyof Size): number => {
    const room = edges[axis] < 0 ? frame[axis] + frame[side] : canvas[side] - frame[axis];
    return Math.min(frame[side] + edges[axis] * by[axis], Math.max(room, frame[side]));
  };
  const { width, height } = limitSize(
    { width: pulled('x', 'width'), height: pulled('y', 'height') },
    limits,
    canvas,
  );
  return {
    x: edges.x < 0 ? frame.x + frame.width - width : frame.x,
    y: edges.y < 0 ? frame.y + frame.height - height : frame.y,
    width,
    height,
  };
}

/** Minimised windows line up along the bottom of the canvas, in as many rows as it takes. */
export function shelfFrame(index: number, canvas: Rect, direction: Direction): Rect {
  const perRow = Math.max(1, Math.floor((canvas.width - SHELF_GAP) / (SHELVED_WIDTH + SHELF_GAP)));
  const x = SHELF_GAP + (index % perRow) * (SHELVED_WIDTH + SHELF_GAP);
  const y = canvas.height - (Math.floor(index / perRow) + 1) * (TITLE_BAR_HEIGHT + SHELF_GAP);
  const width = clamp(canvas.width - 2 * SHELF_GAP, 0, SHELVED_WIDTH);
  return fromLeading({ x, y: Math.max(0, y), width, height: TITLE_BAR_HEIGHT }, canvas, direction);
}
