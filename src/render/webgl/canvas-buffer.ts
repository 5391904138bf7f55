import { Texture, TextureSource, type WebGLRenderer } from 'pixi.js';
import type { Rect } from '../../core/geometry.js';
import { subtractRects } from '../../core/region.js';
import type { Shift } from '../backend.js';
import { Batch } from './batch.js';
import type { Wipe } from './pass.js';

/** Works on the canvas's own pixels without drawing, which only an app that owns its renderer may. */
export class CanvasBuffer {
  readonly #renderer: WebGLRenderer;
  readonly #batch = new Batch();
  /** As large as the canvas, and made at the first scroll since the last resize. */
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
  lift(shifts: readonly Shift[], spared: readonly Rect[]): Batch {
    const { renderTarget, view, width, height } = this.#renderer;
    const copy = (this.#copy ??= new Texture({
      source: new TextureSource({ width, height, scaleMode: 'nearest' }),
    }));
    const batch = this.#batch.reset('copy');
    batch.picture = copy.source;
    for (const { area, by } of shifts) {
      const to = { x: area.x, y: this.#bottomOf(area) };
      const from = { x: to.x - by.x, y: to.y + by.y };
      renderTarget.copyToTexture(view.renderTarget, copy, from, area, to);
      for (const piece of subtractRects(area, spared))
        batch.addTexels(piece, { x: piece.x, y: height - piece.y }, -1);
    }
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
}
