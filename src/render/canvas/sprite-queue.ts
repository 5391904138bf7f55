import { rectFromEdges, rectsTouch, unionRects, type Rect } from '../../core/geometry.js';
import { areaOf } from '../../core/region.js';
import type { SpriteRun } from '../backend.js';
import type { SurfaceFactory } from '../stamp.js';
import type { Target } from './shape-painter.js';
import { LARGEST_SHEET, SpriteSheets, type PlacedSprite } from './sprite-sheets.js';
import { TintCache } from './tint-cache.js';

/** One `drawImage` costs about as much as this many pixels of a sheet. */
const PIXELS_A_CALL = 1000;

/** What a sheet costs however small it is, in calls. */
const SHEET_CALLS = 24;

/** Holds glyphs and icons back until something is drawn over them, so that many can be drawn at once. */
export class SpriteQueue {
  readonly #tints: TintCache;
  readonly #sheets: SpriteSheets;
  readonly #nextTarget: () => Target;
  #sprites: PlacedSprite[] = [];
  #bounds: Rect | null = null;

  /** `nextTarget` is called before each draw call. */
  constructor(createSurface: SurfaceFactory, nextTarget: () => Target) {
    this.#tints = new TintCache(createSurface);
    this.#sheets = new SpriteSheets(createSurface);
    this.#nextTarget = nextTarget;
  }

  get isEmpty(): boolean {
    return this.#bounds === null;
  }

  beginFrame(): void {
    this.#sheets.beginFrame();
  }

  add({ count, sprites, xs, ys, color, clip }: SpriteRun): void {
    const added: PlacedSprite[] = [];
    let [left, top, right, bottom] = [Infinity, Infinity, -Infinity, -Infinity];
    for (let index = 0; index < count; index++) {
      const sprite = sprites[index];
      const x = Math.max(xs[index], clip.x);
      const y = Math.max(ys[index], clip.y);
      const width = Math.min(xs[index] + sprite.width, clip.x + clip.width) - x;
      const height = Math.min(ys[index] + sprite.height, clip.y + clip.height) - y;
      if (width <= 0 || height <= 0) continue;
      added.push({ x, y, width, height, sprite, cutX: x - xs[index], cutY: y - ys[index], color });
      left = Math.min(left, x);
      top = Math.min(top, y);
      right = Math.max(right, x + width);
      bottom = Math.max(bottom, y + height);
    }
    if (added.length === 0) return;
    const bounds = rectFromEdges(left, top, right, bottom);
    if (sprites[0].atlas.channels === 4) {
      this.makeWayFor(bounds);
      return this.#drawEach(added);
    }
    if (areaOf(unionRects(this.#bounds, bounds)) > LARGEST_SHEET) this.flush();
    this.#bounds = unionRects(this.#bounds, bounds);
    for (const placed of added) this.#sprites.push(placed);
  }

  /** Must come before anything else is drawn in a rectangle. */
  makeWayFor(rect: Rect): void {
    if (this.#bounds && rectsTouch(this.#bounds, rect)) this.flush();
  }

  flush(): void {
    const [sprites, bounds] = [this.#sprites, this.#bounds];
    if (!bounds) return;
    this.#sprites = [];
    this.#bounds = null;
    const worth = Math.min(LARGEST_SHEET, (sprites.length - SHEET_CALLS) * PIXELS_A_CALL);
    const drawSheet = (sheet: HTMLCanvasElement): void => this.#draw(sheet, 0, 0, bounds);
    const done = areaOf(bounds) <= worth ? this.#sheets.compose(sprites, bounds, drawSheet) : 0;
    this.#drawEach(sprites.slice(done));
  }

  #drawEach(sprites: readonly PlacedSprite[]): void {
    for (const placed of sprites) {
      const { page, x, y } = this.#tints.get(placed.sprite, placed.color);
      this.#draw(page, x + placed.cutX, y + placed.cutY, placed);
    }
  }

  #draw(source: HTMLCanvasElement, fromX: number, fromY: number, rect: Rect): void {
    const { context, area } = this.#nextTarget();
    const { x, y, width, height } = rect;
    context.drawImage(source, fromX, fromY, width, height, x - area.x, y - area.y, width, height);
  }
}
