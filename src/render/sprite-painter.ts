import type { Rgba } from '../core/color.js';
import {
  insetRect,
  quartersIn,
  rectContains,
  roundEdge,
  ZERO_RECT,
  type Point,
  type Rect,
} from '../core/geometry.js';
import { compose, mapPoint, type Transform } from '../core/transform.js';
import type { Glyphs } from '../text/shaping/glyphs.js';
import type { GlyphRun, TextLine } from '../text/text-line.js';
import type { Typeface } from '../text/typeface.js';
import { retain } from './atlas.js';
import type { Backend, SpriteRun } from './backend.js';
import { SpriteCache, TILE, type Sprite, type Strike } from './sprite-cache.js';
import { glyphStamp, systemTextStamp, type Stamp, type SurfaceFactory } from './stamp.js';

/** Up to this many device pixels an em, even very wide glyphs fit one tile. */
const LARGEST_STRIKE = TILE / 4;

const RECENT_STRIKES = 6;

/** No glyph has ink further than this many ems from its origin. */
const GLYPH_REACH = 4;

/** Turns text and icons into runs of sprites for a back end. */
export class SpritePainter {
  readonly cache: SpriteCache;
  readonly #backend: Backend;
  readonly #run: SpriteRun = { count: 0, sprites: [], xs: [], ys: [], color: 0, clip: ZERO_RECT };
  readonly #recentStrikes: Strike[] = [];

  constructor(backend: Backend, createSurface: SurfaceFactory) {
    this.#backend = backend;
    this.cache = new SpriteCache(createSurface, () => {
      this.#send();
      backend.flush();
    });
  }

  drawStamp(stamp: Stamp, transform: Transform, color: Rgba, clip: Rect): void {
    this.#run.color = color;
    this.#run.clip = clip;
    this.cache.forEachTile(stamp, transform, clip, this.#add);
    this.#send();
  }

  /** `origin` is the left end of the baseline, in the coordinates that `transform` maps. */
  drawLine(
    line: TextLine,
    origin: Point,
    isYUp: boolean,
    transform: Transform,
    color: Rgba,
    clip: Rect,
  ): void {
    const { a, b } = transform;
    const down = isYUp ? -1 : 1;
    const c = transform.c * down;
    const d = transform.d * down;
    const { x, y } = mapPoint(transform, origin);
    // Level text sits on a pixel row, which keeps it sharp; along the row it moves in quarters.
    const baseline = b === 0 ? roundEdge(y) : y;
    const { size } = line.font;
    // Math.hypot is many times slower.
    const em = size * Math.sqrt(Math.max(a * a + b * b, c * c + d * d));
    this.#run.color = color;
    this.#run.clip = clip;
    for (const run of line.runs) {
      const start = { a, b, c, d, tx: x + a * run.x, ty: baseline + b * run.x };
      if (run.typeface && run.glyphs) this.#addGlyphs(run.typeface, run.glyphs, size, em, start);
      else this.#addSystemText(line, run, em, start);
    }
    this.#send();
  }

  #addSystemText(line: TextLine, run: GlyphRun, em: number, start: Transform): void {
    const { text, font } = line;
    const { clip } = this.#run;
    const isGlyph = run.end === run.start + 1 && run.level % 2 === 0 && run.width <= 2 * font.size;
    if (!isGlyph || em > LARGEST_STRIKE)
      return this.cache.forEachTile(systemTextStamp(line, run), start, clip, this.#add);
    if (!rectContains(insetRect(clip, -em * GLYPH_REACH), { x: start.tx, y: start.ty })) return;
    const strike = this.#strike(font.cssFont, start);
    const stampFor = (): Stamp => systemTextStamp(line, run);
    this.#addGlyph(strike, text.charCodeAt(run.start), start.tx, start.ty, stampFor);
  }

  #addGlyphs(
    typeface: Typeface,
    { ids, positions }: Glyphs,
    size: number,
    em: number,
    start: Transform,
  ): void {
    const { clip } = this.#run;
    const unit = size / typeface.unitsPerEm;
    const linear = compose(start, { a: unit, b: 0, c: 0, d: -unit, tx: 0, ty: 0 });
    const { a, b, c, d, tx, ty } = start;
    const strike = em <= LARGEST_STRIKE ? this.#strike(typeface, linear) : null;
    const stampFor = (glyph: number): Stamp => glyphStamp(typeface, glyph);
    const near = insetRect(clip, -em * GLYPH_REACH);
    const { x: left, y: top } = near;
    const right = left + near.width;
    const bottom = top + near.height;
    for (let index = 0; index < ids.length; index++) {
      const along = positions[index * 2] * size;
      const up = positions[index * 2 + 1] * size;
      const x = tx + a * along - c * up;
      const y = ty + b * along - d * up;
      if (x < left || x > right || y < top || y > bottom) continue;
      if (strike) this.#addGlyph(strike, ids[index], x, y, stampFor);
      else
        this.cache.forEachTile(stampFor(ids[index]), { ...linear, tx: x, ty: y }, clip, this.#add);
    }
  }

  #addGlyph(
    strike: Strike,
    glyph: number,
    x: number,
    y: number,
    stampFor: (glyph: number) => Stamp,
  ): void {
    const quartersX = quartersIn(x);
    const quartersY = quartersIn(y);
    const phases = strike.sprites.get(glyph);
    const phase = (quartersY & 3) * 4 + (quartersX & 3);
    let sprite = phases[phase];
    if (sprite === undefined || (sprite && !retain(sprite))) {
      sprite = this.cache.glyph(stampFor(glyph), strike.transform, quartersX & 3, quartersY & 3);
      phases[phase] = sprite;
    }
    if (sprite) this.#add(sprite, (quartersX >> 2) + sprite.left, (quartersY >> 2) + sprite.top);
  }

  /** A few strikes serve nearly all of a frame, and finding one of them needs no key to be built. */
  #strike(font: Strike['font'], transform: Transform): Strike {
    const recent = this.#recentStrikes;
    for (const strike of recent) {
      if (strike.font !== font) continue;
      const { a, b, c, d } = strike.transform;
      if (a === transform.a && b === transform.b && c === transform.c && d === transform.d)
        return strike;
    }
    if (recent.unshift(this.cache.strike(font, transform)) > RECENT_STRIKES) recent.pop();
    return recent[0];
  }

  readonly #add = (sprite: Sprite, x: number, y: number): void => {
    const run = this.#run;
    if (run.count > 0 && run.sprites[0].atlas !== sprite.atlas) this.#send();
    run.sprites[run.count] = sprite;
    run.xs[run.count] = x;
    run.ys[run.count++] = y;
  };

  #send(): void {
    if (this.#run.count > 0) this.#backend.drawSprites(this.#run);
    this.#run.count = 0;
  }
}
