import type { Renderer, TextureSource } from 'pixi.js';
import type { Size } from '../core/geometry.js';

/** An image that the WebGL back end's own renderer paints, when it is first drawn and at each new recording. */
export class LivePicture implements Size {
  readonly width: number;
  readonly height: number;
  readonly paint: (renderer: Renderer, target: TextureSource) => void;
  /** Set by the back end while it holds a texture for this. */
  release: (() => void) | null = null;

  constructor({ width, height }: Size, paint: LivePicture['paint']) {
    this.width = width;
    this.height = height;
    this.paint = paint;
  }
}
