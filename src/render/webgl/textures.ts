import {
  BufferImageSource,
  ImageSource as PixiImageSource,
  TextureSource,
  type Renderer,
} from 'pixi.js';
import type { Size } from '../../core/geometry.js';
import type { Atlas } from '../atlas.js';
import type { ImagePaint } from '../display-list.js';
import { isCanvas, sizeOfImage } from '../image.js';
import { LivePicture } from '../live-picture.js';

type Picture = ImagePaint['image'];

interface ImageTexture {
  readonly source: TextureSource;
  readonly bytes: number;
  serial: number;
  lastFrame: number;
  /** The recorded drawings of the image, and how many of them have not been collected. */
  readonly paints: WeakSet<ImagePaint>;
  paintCount: number;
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
  readonly #images = new Map<Picture, ImageTexture>();
  readonly #freeLayers: TextureSource[] = [];
  /** A texture holds on to its image, so it must go once no display list can draw that. */
  readonly #paintWatcher = new FinalizationRegistry<Picture>((image) => {
    const texture = this.#images.get(image);
    if (texture && --texture.paintCount === 0) this.#drop(image);
  });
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

  forImage(paint: ImagePaint, renderer: Renderer): TextureSource {
    const { image, serial } = paint;
    const texture = this.#images.get(image) ?? this.#create(image, serial);
    if (!texture.paints.has(paint)) {
      texture.paints.add(paint);
      texture.paintCount++;
      this.#paintWatcher.register(paint, image, texture);
    }
    if (serial > texture.serial && image instanceof LivePicture)
      image.paint(renderer, texture.source);
    else if (serial > texture.serial && isCanvas(image)) texture.source.update();
    texture.serial = Math.max(serial, texture.serial);
    texture.lastFrame = this.#frame;
    // A map keeps insertion order, so this puts the least recently used first.
    this.#images.delete(image);
    this.#images.set(image, texture);
    return texture.source;
  }

  /** Pixi uploads images again by itself, but what was painted on the GPU is gone. */
  contextChange(): void {
    for (const [image, texture] of this.#images)
      if (image instanceof LivePicture) texture.serial = 0;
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
    for (const [image, { lastFrame }] of this.#images) {
      if (this.#imageBytes <= IMAGE_BUDGET_BYTES || lastFrame === this.#frame) break;
      this.#drop(image);
    }
    this.#frame++;
  }

  destroy(): void {
    for (const source of [this.blank, ...this.#atlases.values(), ...this.#freeLayers])
      source.destroy();
    for (const image of this.#images.keys()) this.#drop(image);
  }

  #create(image: Picture, serial: number): ImageTexture {
    const { width, height } = sizeOfImage(image);
    const common = {
      bytes: width * height * 4,
      lastFrame: 0,
      paints: new WeakSet<ImagePaint>(),
      paintCount: 0,
    };
    this.#imageBytes += common.bytes;
    if (!(image instanceof LivePicture)) {
      const source = new PixiImageSource({ width, height, autoGenerateMipmaps: true });
      // A source keeps its options even once it is destroyed, and a spare batch may keep the source.
      source.resource = image;
      return { ...common, source, serial };
    }
    image.release = () => this.#drop(image);
    return { ...common, source: new TextureSource({ width, height, antialias: true }), serial: 0 };
  }

  #drop(image: Picture): void {
    const texture = this.#images.get(image);
    if (!texture) return;
    texture.source.destroy();
    this.#paintWatcher.unregister(texture);
    this.#images.delete(image);
    this.#imageBytes -= texture.bytes;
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
