import type { Rect } from '../../../core/geometry.js';
import type { DrawingContext, Fill, Gradient } from '../../../render/drawing-context.js';

const CHECK = 4;

/** Fills a rectangle over a chequerboard, which shows how transparent the fill is. */
export function drawSample(context: DrawingContext, rect: Rect, fill: Fill, radius: number): void {
  if (typeof fill !== 'string' || fill.length > '#rrggbb'.length) {
    context.withClip({ ...rect, radius }, () => {
      context.fillRect(rect, 'contentBackground');
      for (let row = 0; row * CHECK < rect.height; row++) {
        for (let x = (row % 2) * CHECK; x < rect.width; x += 2 * CHECK) {
          const check = { x: rect.x + x, y: rect.y + row * CHECK, width: CHECK, height: CHECK };
          context.fillRect(check, 'controlBorder');
        }
      }
    });
  }
  context.fillRect(rect, fill, { radius });
  context.strokeRect(rect, 'pressedTint', { radius });
}

/** Runs from the leading edge to the trailing one. */
export function gradientAcross(
  context: DrawingContext,
  rect: Rect,
  colors: readonly string[],
): Gradient {
  const ends = [rect.x, rect.x + rect.width].map((x) => ({ x, y: rect.y }));
  const [from, to] = context.direction === 'rtl' ? ends.reverse() : ends;
  const stops = colors.map((color, at) => ({ color, offset: at / (colors.length - 1) }));
  return { type: 'linear', from, to, stops };
}
