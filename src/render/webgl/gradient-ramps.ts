import { clamp } from '../../core/geometry.js';
import { RecentCache } from '../../core/recent-cache.js';
import { retain, type Atlas, type Slot } from '../atlas.js';
import type { GradientPaint } from '../display-list.js';
import { RAMP_WIDTH } from './shaders.js';

/** Keeps each gradient's colours as one row of the colour atlas. */
export class GradientRamps {
  readonly #slots = new RecentCache<string, Slot>(512);

  slotFor({ stops }: GradientPaint, atlas: Atlas): Slot {
    const key = stops.map(({ offset, color }) => `${offset} ${color}`).join();
    const known = this.#slots.get(key);
    if (known && retain(known)) return known;

    const slot = atlas.allocate(RAMP_WIDTH, 1);
    let at = atlas.offsetOf(slot, 0);
    let next = 0;
    for (let texel = 0; texel < RAMP_WIDTH; texel++) {
      const offset = texel / (RAMP_WIDTH - 1);
      while (next < stops.length - 1 && stops[next].offset <= offset) next++;
      const [from, to] = [stops[Math.max(0, next - 1)], stops[next]];
      const share = clamp((offset - from.offset) / (to.offset - from.offset || 1e-9), 0, 1);
      for (const shift of [24, 16, 8, 0]) {
        const [start, end] = [(from.color >>> shift) & 0xff, (to.color >>> shift) & 0xff];
        atlas.pixels[at++] = Math.round(start + (end - start) * share);
      }
    }
    return this.#slots.set(key, slot);
  }
}
