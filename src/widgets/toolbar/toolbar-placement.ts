// The arithmetic of a toolbar. Positions count from its leading edge.
import { clamp } from '../../core/geometry.js';
import { sum } from '../containers/split-sizes.js';

/** What an item or a space needs. */
export interface Piece {
  readonly width: number;
  readonly minWidth: number;
  /** Its share of the spare room. */
  readonly grow: number;
  /** `Infinity` for what never overflows. */
  readonly priority: number;
  readonly isCentered?: boolean;
  readonly isSpace?: boolean;
}

/** A tracking separator, which ends one section and starts the next. */
export interface Wall {
  readonly edge: number;
}

export interface Span {
  readonly start: number;
  readonly end: number;
}

export type Places = Map<Piece, Span>;

/** Between a wall and the items beside it. */
const WALL_MARGIN = 8;

const lengthOf = ({ start, end }: Span): number => end - start;

function widthOf(pieces: readonly Piece[], which: 'width' | 'minWidth', gap: number): number {
  return sum(pieces.map((piece) => piece[which])) + gap * Math.max(0, pieces.length - 1);
}

/** Walls are taken in the order in which they lie, whatever their order among the items. */
function roomsBetween(walls: readonly Wall[], whole: Span): Span[] {
  const edges = walls.map(({ edge }) => edge).sort((a, b) => a - b);
  return [...edges, Infinity].map((edge, at) => ({
    start: Math.max(whole.start, (edges[at - 1] ?? -Infinity) + 1 + WALL_MARGIN),
    end: Math.min(whole.end, edge - WALL_MARGIN),
  }));
}

/** What does not fit in a section moves on toward the widest, and so past a collapsed sidebar. */
function spill(sections: Piece[][], rooms: readonly Span[], widest: number, gap: number): void {
  const isOverfull = (at: number): boolean =>
    sections[at].length > 0 && widthOf(sections[at], 'minWidth', gap) > lengthOf(rooms[at]);
  const isKept = (piece: Piece): boolean => !piece.isSpace;
  for (let at = 0; at < widest; at++)
    while (isOverfull(at)) sections[at + 1].unshift(...sections[at].splice(-1).filter(isKept));
  for (let at = sections.length - 1; at > widest; at--)
    while (isOverfull(at)) sections[at - 1].push(...sections[at].splice(0, 1).filter(isKept));
}

/** Grows or shrinks pieces to fill a span. If none grows they keep to one side of it. */
function fill(
  pieces: readonly Piece[],
  span: Span,
  gap: number,
  side: keyof Span,
  into: Places,
): void {
  const spare = lengthOf(span) - widthOf(pieces, 'width', gap);
  const shares = pieces.map((piece) => (spare < 0 ? piece.width - piece.minWidth : piece.grow));
  const total = sum(shares);
  let start = span.start + (side === 'end' && total === 0 ? Math.max(0, spare) : 0);
  pieces.forEach((piece, at) => {
    const width = Math.max(piece.minWidth, piece.width + (spare * shares[at]) / (total || 1));
    into.set(piece, { start, end: start + width });
    start += width + gap;
  });
}

function placeSection(pieces: readonly Piece[], room: Span, gap: number, into: Places): void {
  const first = pieces.findIndex((piece) => piece.isCentered);
  if (first < 0 || widthOf(pieces, 'width', gap) > lengthOf(room))
    return fill(pieces, room, gap, 'start', into);
  const last = pieces.findLastIndex((piece) => piece.isCentered) + 1;
  const [before, middle, after] = [
    pieces.slice(0, first),
    pieces.slice(first, last),
    pieces.slice(last),
  ];
  const claim = (side: Piece[]): number => sum(side.map((piece) => piece.width + gap));
  const width = widthOf(middle, 'width', gap);
  const centered = (room.start + room.end - width) / 2;
  const start = clamp(centered, room.start + claim(before), room.end - claim(after) - width);
  fill(before, { start: room.start, end: start - gap }, gap, 'start', into);
  fill(middle, { start, end: start + width }, gap, 'start', into);
  fill(after, { start: start + width + gap, end: room.end }, gap, 'end', into);
}

/**
 * Gives a place to all that fits. What has none belongs in the overflow menu, whose `button` then
 * has one at the end.
 */
export function placePieces(
  row: readonly (Piece | Wall)[],
  button: Piece,
  whole: Span,
  gap: number,
): Places {
  const walls = row.filter((entry) => 'edge' in entry);
  const rooms = roomsBetween(walls, whole);
  const lengths = rooms.map(lengthOf);
  const widest = lengths.indexOf(Math.max(...lengths));
  const overflowed = new Set<Piece>();
  for (;;) {
    const sections: Piece[][] = [[]];
    for (const entry of overflowed.size > 0 ? [...row, button] : row) {
      if ('edge' in entry) sections.push([]);
      else if (!overflowed.has(entry)) sections[sections.length - 1].push(entry);
    }
    spill(sections, rooms, widest, gap);
    const crowd = sections[widest];
    const lowest = Math.min(...crowd.map(({ priority }) => priority));
    if (lowest < Infinity && widthOf(crowd, 'minWidth', gap) > lengths[widest]) {
      overflowed.add(crowd.findLast(({ priority }) => priority === lowest) as Piece);
      continue;
    }
    const places: Places = new Map();
    sections.forEach((pieces, at) => {
      const { start, end } = rooms[at];
      if (!pieces.includes(button)) return placeSection(pieces, rooms[at], gap, places);
      places.set(button, { start: end - button.width, end });
      const others = pieces.filter((piece) => piece !== button);
      placeSection(others, { start, end: end - button.width - gap }, gap, places);
    });
    return places;
  }
}
