import { BufferImageSource, ImageSource as PixiImageSource, TextureSource } from 'pixi.js';
import type { Size } from '../../core/geometry.js';
import type { Atlas } from '../atlas.js';
import type { ImagePaint } from '../display-list.js';
import { isCanvas, sizeOfImage, type ImageSource } from '../image.js';

interface ImageTexture {
  readonly source: TextureSource;
  readonly bytes: number;
  serial: number;
  lastFrame: number;
}

/** Images that were not drawn in the last frame are dropped while the total is above this. */
const IMAGE_BUDGET_BYTES = 128 * 2 ** 20;
const KEPT_LAYERS = 16;
const LAYER_STEP = 128;

/** Owns every GPU texture: copies of the atlases, images, and a pool of layers. */
export class Textures {
  /** Bound where a shader has a sampler that the batch does not use. */
  readonly blank: TextureSource = bufferSource(new Uint8Array(4), 1, 4);
  readonly #atlases = new Map<Atlas, BufferImageSource>();
  readonly #images = new Map<ImageSource, ImageTexture>();
  readonly #freeLayers: TextureSource[] = [];
  #imageBytes = 0;
  #frame = 0;

  forAtlas(atlas: Atlas): TextureSource {
    let source = this.#atlases.get(atlas);
    if (!source) {
      source = bufferSource(atlas.pixels, atlas.side, atlas.channels);
      this.#atlases.set(atlas, source);
    }
    return source;
  }

  /** Sends the rows of each atlas that have changed. */
  uploadAtlases(): void {
    for (const [atlas, source] of this.#atlases) {
      const rows = atlas.takeChangedRows();
      if (rows) source.update(rows.top * atlas.side, rows.bottom * atlas.side);
    }
  }

  forImage({ image, serial }: ImagePaint): TextureSource {
    let texture = this.#images.get(image);
    if (!texture) {
      const { width, height } = sizeOfImage(image);
      const source = new PixiImageSource({
        resource: image,
        width,
        height,
        autoGenerateMipmaps: true,
      });
      texture = { source, bytes: width * height * 4, serial, lastFrame: 0 };
      this.#imageBytes += texture.bytes;
    } else if (serial > texture.serial && isCanvas(image)) {
      texture.source.update();
      texture.serial = serial;
    }
    texture.lastFrame = this.#frame;
    // A map keeps insertion order, so this puts the least recently used first.
    this.#images.delete(image);
    this.#images.set(image, texture);
    return texture.source;
  }

  takeLayer(size: Size): TextureSource {
    const width = Math.ceil(size.width / LAYER_STEP) * LAYER_STEP;
    const height = Math.ceil(size.height / LAYER_STEP) * LAYER_STEP;
    const index = this.#freeLayers.findIndex(
      (free) => free.width === width && free.height === height,
    );
    if (index >= 0) return this.#freeLayers.splice(index, 1)[0];
    return new TextureSource({ width, height, scaleMode: 'nearest' });
  }

  returnLayer(layer: TextureSource): void {
    this.#freeLayers.push(layer);
    if (this.#freeLayers.length > KEPT_LAYERS) this.#freeLayers.shift()?.destroy();
  }

  beginFrame(): void {
    for (const [image, { source, bytes, lastFrame }] of this.#images) {
      if (this.#imageBytes <= IMAGE_BUDGET_BYTES || lastFrame === this.#frame) break;
      source.destroy();
      this.#images.delete(image);
      this.#imageBytes -= bytes;
    }
    this.#frame++;
  }

  destroy(): void {
    const images = [...this.#images.values()].map(({ source }) => source);
    for (const source of [this.blank, ...this.#atlases.values(), ...images, ...this.#freeLayers]) {
      source.destroy();
    }
  }
}

function bufferSource(pixels: Uint8Array, side: number, channels: 1 | 4): BufferImageSource {
  return new BufferImageSource({
    resource: pixels,
    width: side,
    height: side,
    format: channels === 1 ? 'r8unorm' : 'rgba8unorm',
    scaleMode: channels === 1 ? 'nearest' : 'linear',
    alphaMode: 'no-premultiply-alpha',
  });
}
