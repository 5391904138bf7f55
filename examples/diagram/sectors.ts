import { effect, signal, type Rect } from 'praline-ui';
import { SHEET } from './figures.js';
import { clamp, grown } from './rects.js';

const SIDE = 1000;
const COLUMNS = SHEET.width / SIDE;
const ROWS = SHEET.height / SIDE;
/** How far borders, arrowheads and handles reach past a figure. */
const MARGIN = 40;

/** The squares into which the sheet is cut. A sector's number is its index here. */
export const SECTORS: readonly Rect[] = Array.from({ length: COLUMNS * ROWS }, (_, sector) => ({
  x: (sector % COLUMNS) * SIDE,
  y: Math.floor(sector / COLUMNS) * SIDE,
  width: SIDE,
  height: SIDE,
}));

function sectorsUnder({ x, y, width, height }: Rect): number[] {
  const column = (at: number): number => clamp(Math.floor(at / SIDE), 0, COLUMNS - 1);
  const row = (at: number): number => clamp(Math.floor(at / SIDE), 0, ROWS - 1);
  const sectors = [];
  for (let up = row(y); up <= row(y + height); up++)
    for (let across = column(x); across <= column(x + width); across++)
      sectors.push(up * COLUMNS + across);
  return sectors;
}

/** Knows which figures touch each sector, and follows them as they move. */
export class SectorIndex<Figure> {
  readonly #boundsOf: (figure: Figure) => Rect;
  readonly #sectors = SECTORS.map(() => ({ figures: new Set<Figure>(), revision: signal(0) }));
  readonly #removers = new Map<Figure, () => void>();

  /** What `boundsOf` reads must be observable. */
  constructor(boundsOf: (figure: Figure) => Rect) {
    this.#boundsOf = boundsOf;
  }

  /** Whatever calls this runs again when a figure enters or leaves the sector. */
  in(sector: number): Figure[] {
    const { figures, revision } = this.#sectors[sector];
    void revision.value;
    return [...figures];
  }

  /** Every figure that touches a rectangle, and some that only come close. */
  near(rect: Rect): Figure[] {
    return [...new Set(sectorsUnder(rect).flatMap((sector) => this.in(sector)))];
  }

  add(figure: Figure): void {
    let present: readonly number[] = [];
    const moveTo = (next: readonly number[]): void => {
      for (const sector of present)
        if (!next.includes(sector)) this.#file(figure, sector, 'delete');
      for (const sector of next) if (!present.includes(sector)) this.#file(figure, sector, 'add');
      present = next;
    };
    const stop = effect(() => moveTo(sectorsUnder(grown(this.#boundsOf(figure), MARGIN))));
    this.#removers.set(figure, () => (stop(), moveTo([])));
  }

  remove(figure: Figure): void {
    this.#removers.get(figure)?.();
    this.#removers.delete(figure);
  }

  #file(figure: Figure, sector: number, change: 'add' | 'delete'): void {
    const { figures, revision } = this.#sectors[sector];
    figures[change](figure);
    revision.value = revision.peek() + 1;
  }
}
