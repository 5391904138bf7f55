import { Texture, TextureSource, type WebGLRenderer } from 'pixi.js';
import { moveRect, ORIGIN, type Rect } from '../../core/geometry.js';
import { subtractRects } from '../../core/region.js';
import type { Shift } from '../backend.js';
import { Batch } from './batch.js';
import type { Wipe } from './pass.js';

/** Works on the canvas's own pixels without drawing, which only an app that owns its renderer may. */
export class CanvasBuffer {
  readonly #renderer: WebGLRenderer;
  readonly #batch = new Batch();
  /** Made at the first scroll, and as large as the largest since the last resize. */
  #copy: Texture | null = null;

  constructor(renderer: WebGLRenderer) {
    this.#renderer = renderer;
  }

  /** The canvas must be bound. */
  wipe(wipes: readonly Wipe[]): void {
    if (wipes.length === 0) return;
    const { gl } = this.#renderer;
    gl.enable(gl.SCISSOR_TEST);
    for (const { rect, color } of wipes) {
      gl.scissor(rect.x, this.#bottomOf(rect), rect.width, rect.height);
      gl.clearColor(
        (color >>> 24) / 255,
        ((color >>> 16) & 255) / 255,
        ((color >>> 8) & 255) / 255,
        1,
      );
      gl.clear(gl.COLOR_BUFFER_BIT);
    }
    // Pixi takes it that nobody else has touched these.
    gl.clearColor(0, 0, 0, 0);
    gl.disable(gl.SCISSOR_TEST);
  }

  /** Copies pixels out, and returns the batch that puts them back in their new place, except in `spared`. */
  lift({ area, by }: Shift, spared: readonly Rect[]): Batch {
    const { width, height } = area;
    const from = moveRect(area, { x: -by.x, y: -by.y });
    const copy = this.#copyFor(area);
    const { renderTarget, view } = this.#renderer;
    const corner = { x: from.x, y: this.#bottomOf(from) };
    renderTarget.copyToTexture(view.renderTarget, copy, corner, { width, height }, { ...ORIGIN });

    const batch = this.#batch.reset('copy');
    batch.picture = copy.source;
    for (const piece of subtractRects(area, spared))
      batch.addTexels(piece, { x: piece.x - area.x, y: height - (piece.y - area.y) }, -1);
    return batch;
  }

  release(): void {
    this.#copy?.destroy(true);
    this.#copy = null;
  }

  /** GL counts rows from the bottom. */
  #bottomOf({ y, height }: Rect): number {
    return this.#renderer.height - y - height;
  }

  #copyFor(area: Rect): Texture {
    if (this.#copy && this.#copy.width >= area.width && this.#copy.height >= area.height)
      return this.#copy;
    const grown = (wanted: number, had = 0): number => Math.max(had, Math.ceil(wanted / 128) * 128);
    const [width, height] = [
      grown(area.width, this.#copy?.width),
      grown(area.height, this.#copy?.height),
    ];
    this.release();
    const source = new TextureSource({ width, height, scaleMode: 'nearest' });
    return (this.#copy = new Texture({ source }));
  }
}
