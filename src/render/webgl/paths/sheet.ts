import { BufferImageSource, TextureSource } from 'pixi.js';
import { ORIGIN, ZERO_RECT, type Point, type Size } from '../../../core/geometry.js';
import { Batch } from '../batch.js';
import type { Device } from '../device.js';
import { RECORD, RECORDS_IN_ROW } from './tracing-shaders.js';

const RECORD_ROWS = 128;
const LEAST_SIDE = 1024;

/** A sheet has room for this many masks of the largest height so far, within this height. */
const STACKED = 4;
const MOST_STACKED_HEIGHT = 4096;

/**
 * A texture that the GPU draws the masks of paths into, packed in rows, and the records that are
 * still to be drawn there. When it is full it starts again. The texture lies on its side, with
 * x and y swapped: a chart's lines are mostly steep, and software GL is slowest at tall thin quads.
 */
export class Sheet {
  texture: TextureSource | null = null;
  /** Changes when the masks drawn so far are given up. */
  epoch = 0;
  readonly records: Float32Array = new Float32Array(RECORDS_IN_ROW * RECORD_ROWS * RECORD);
  /** The index of the header that new records refer to. */
  header = 0;
  hasLongSegments = false;
  readonly #device: Device;
  readonly #flush: () => void;
  readonly #batch: Batch;
  /** A second pass over the same records, which draws the bodies of long segments. */
  readonly #bodies = new Batch().reset('bodies');
  #size: Size = ZERO_RECT;
  readonly #source: BufferImageSource;
  #x = 0;
  #y = 0;
  #bottom = 0;
  #clearedTo = 0;

  /** `flush` must draw everything that still refers to this sheet. */
  constructor(device: Device, pipeline: 'segments' | 'edges', flush: () => void) {
    this.#device = device;
    this.#flush = flush;
    this.#batch = new Batch().reset(pipeline);
    this.#batch.picture =
      this.#bodies.picture =
      this.#source =
        new BufferImageSource({
          resource: this.records,
          width: (RECORDS_IN_ROW * RECORD) / 4,
          height: RECORD_ROWS,
          scaleMode: 'nearest',
          alphaMode: 'no-premultiply-alpha',
        });
  }

  /** Finds room for a mask, which starts empty. */
  allocate({ width, height }: Size): Point {
    const size = this.#size;
    if (this.#x + width > size.width) [this.#x, this.#y] = [0, this.#bottom];
    if (width > size.width || this.#y + height > size.height) {
      this.#flush();
      this.#restart();
      const wanted = Math.max(height, Math.min(height * STACKED, MOST_STACKED_HEIGHT));
      if (width > size.width || wanted > size.height) {
        const side = (...lengths: number[]): number =>
          Math.ceil(Math.max(LEAST_SIDE, ...lengths) / 256) * 256;
        this.#size = { width: side(width, size.width), height: side(wanted, size.height) };
        this.texture?.destroy();
        this.texture = new TextureSource({
          width: this.#size.height,
          height: this.#size.width,
          // Edges add up to any winding number, also a negative one.
          format: (this.#batch.pipeline === 'edges' && this.#device.sumFormat) || 'rgba8unorm',
          scaleMode: 'nearest',
        });
      }
    }
    const corner = { x: this.#x, y: this.#y };
    this.#x += width;
    this.#bottom = Math.max(this.#bottom, this.#y + height);
    return corner;
  }

  /** Starts a header, and returns where its numbers go in `records`. */
  addHeader(): number {
    if ((this.#batch.quads + 1) * RECORD >= this.records.length) this.draw();
    return (this.header = this.#batch.quads++) * RECORD;
  }

  /** Returns where the numbers of one more record go. Read `header` afterwards. */
  addRecord(): number {
    if (this.#batch.quads * RECORD === this.records.length) this.#makeRoom();
    return this.#batch.quads++ * RECORD;
  }

  /** Draws the records so far. */
  draw(): void {
    const device = this.#device;
    const batch = this.#batch;
    if (batch.quads > 0 && this.texture && !device.isLost) {
      this.#source.update(0, (batch.quads * RECORD) / 4);
      device.bind(this.texture, ORIGIN, false);
      device.clearStrip(this.#clearedTo, this.#bottom);
      this.#bodies.quads = batch.quads;
      device.draw(this.hasLongSegments ? [batch, this.#bodies] : [batch], this.#source, false);
      this.#clearedTo = this.#bottom;
    }
    batch.quads = 0;
    this.hasLongSegments = false;
  }

  #restart(): void {
    this.epoch++;
    this.#x = this.#y = this.#bottom = this.#clearedTo = this.#batch.quads = 0;
  }

  destroy(): void {
    this.#restart();
    this.texture?.destroy();
    this.#source.destroy();
  }

  #makeRoom(): void {
    const from = this.header * RECORD;
    this.draw();
    this.records.copyWithin(this.addHeader(), from, from + RECORD);
  }
}
