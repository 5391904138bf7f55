import { ORIGIN, type Rect } from '../core/geometry.js';
import type { GlyphRun, TextLine } from '../text/text-line.js';
import type { Typeface } from '../text/typeface.js';
import { boundsOf, type PathShape } from './display-list.js';
import { setStroke, tracePath } from './trace-path.js';

/** Makes a canvas that is not in the document. The host supplies it. */
export type SurfaceFactory = (
  width: number,
  height: number,
  settings?: CanvasRenderingContext2DSettings,
) => CanvasRenderingContext2D;

/** Something that can be rasterised into the atlas under any transform. */
export interface Stamp {
  /** Equal keys mean equal pictures. */
  readonly key: string;
  readonly bounds: Rect;
  /** Text is thickened a little, and the browser's may turn out to be in colour. */
  readonly text?: 'outline' | 'system';
  /** Paints with the context's present colours. */
  paint(context: CanvasRenderingContext2D): void;
}

/** In font units, y up. */
export function glyphStamp(typeface: Typeface, glyph: number): Stamp {
  const { data, bounds } = typeface.outline(glyph);
  return {
    key: `glyph ${typeface.id} ${glyph}`,
    bounds,
    text: 'outline',
    paint: (context) => context.fill(new Path2D(data)),
  };
}

/** Text that the browser draws, from the left end of its baseline. */
export function systemTextStamp({ text, font }: TextLine, run: GlyphRun): Stamp {
  const part = text.slice(run.start, run.end);
  const direction = run.level % 2 === 1 ? 'rtl' : 'ltr';
  const { size, cssFont } = font;
  return {
    key: `system ${direction} ${cssFont} ${part}`,
    bounds: { x: -size / 2, y: -1.5 * size, width: run.width + size, height: 2.25 * size },
    text: 'system',
    paint(context) {
      context.font = cssFont;
      context.direction = direction;
      context.textAlign = 'left';
      context.fillText(part, 0, 0);
    },
  };
}

const pathStamps = new WeakMap<PathShape, Stamp>();

export function pathStamp(shape: PathShape): Stamp {
  let stamp = pathStamps.get(shape);
  if (!stamp) {
    const { data, stroke, fillRule } = shape;
    stamp = {
      key: `path ${stroke ? JSON.stringify(stroke) : fillRule} ${data.commands.slice(0, data.length).join()}`,
      bounds: boundsOf(shape),
      paint(context) {
        context.beginPath();
        tracePath(context, shape, ORIGIN);
        if (!stroke) return context.fill(fillRule);
        setStroke(context, stroke);
        context.stroke();
      },
    };
    pathStamps.set(shape, stamp);
  }
  return stamp;
}
