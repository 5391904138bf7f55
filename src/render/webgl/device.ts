import { Buffer, BufferUsage, Geometry, GlProgram, Shader, State, UniformGroup } from 'pixi.js';
import { WebGLRenderer, type Renderer, type TextureSource } from 'pixi.js';
import 'pixi.js/unsafe-eval';
import type { Point, Size } from '../../core/geometry.js';
import type { Batch } from './batch.js';
import { PROGRAMS, type Pipeline } from './shaders.js';

interface Mesh {
  readonly geometry: Geometry;
  readonly shader: Shader;
  readonly vertices: Buffer;
}

const CLEAR: [number, number, number, number] = [0, 0, 0, 0];

const FORMAT_BYTES = { float32x2: 8, float32x4: 16, unorm8x4: 4, unorm16x2: 4 };
const QUAD_CORNERS = [0, 1, 2, 1, 3, 2];

/** Takes a renderer off Pixi's shared ticker, which would ask for animation frames for ever. */
export function quieten(renderer: Renderer): void {
  renderer.scheduler.destroy();
  (renderer.events as Renderer['events'] | undefined)?.setTargetElement(null as never);
}

/**
 * Draws batches through a Pixi renderer of its own, with no ticker and no events, or through a host's.
 * They go straight to its encoder, since a scene graph for a few meshes costs more than they do.
 */
export class Device {
  readonly renderer: WebGLRenderer;
  /** Stands in for the canvas where the renderer is another program's. */
  readonly screen: TextureSource | null;
  readonly #blank: TextureSource;
  readonly #state = State.for2d();
  /** Scales device pixels, and then moves them, into clip space. */
  readonly #view = new Float32Array(4);
  readonly #uniforms = new UniformGroup({
    uView: { type: 'vec4<f32>', value: this.#view },
    uMasks: { type: 'i32', value: 0 },
    uPicture: { type: 'i32', value: 1 },
  });
  readonly #meshes: Partial<Record<Pipeline, Mesh[]>> = {};
  readonly #indices = new Buffer({
    data: quadIndices(1024),
    usage: BufferUsage.INDEX | BufferUsage.COPY_DST,
  });

  static async create(gl: WebGL2RenderingContext, blank: TextureSource): Promise<Device> {
    const canvas = gl.canvas as HTMLCanvasElement;
    const renderer = new WebGLRenderer();
    await renderer.init({
      canvas,
      context: gl,
      width: canvas.width || 1,
      height: canvas.height || 1,
      resolution: 1,
      skipExtensionImports: true,
      gcActive: false,
      // These take effect if the page's own Pixi code has installed the event system.
      eventFeatures: { move: false, globalMove: false, click: false, wheel: false },
    });
    quieten(renderer);
    return new Device(renderer, blank);
  }

  constructor(renderer: WebGLRenderer, blank: TextureSource, screen: TextureSource | null = null) {
    this.screen = screen;
    this.renderer = renderer;
    this.#blank = blank;
  }

  /** A shader that is first used on a lost context never gets its uniforms, even after a restore. */
  get isLost(): boolean {
    return this.renderer.gl.isContextLost();
  }

  /** The format of floats that can be added up in a texture, if there is one. Software GL adds long ones faster. */
  get sumFormat(): 'r32float' | 'r16float' | null {
    const { gl, context } = this.renderer;
    if (!context.extensions.colorBufferFloat) return null;
    return gl.getExtension('EXT_float_blend') ? 'r32float' : 'r16float';
  }

  resize({ width, height }: Size): void {
    (this.screen ?? this.renderer).resize(width, height, 1);
  }

  /** Sends what follows to the canvas, or to a layer whose top left pixel is at `corner`. */
  bind(layer: TextureSource | null, corner: Point, clear: boolean): void {
    const { renderTarget, view } = this.renderer;
    renderTarget.bind({
      target: layer ?? this.screen ?? view.renderTarget,
      clear,
      clearColor: CLEAR,
    });
    const { a, d, tx, ty } = renderTarget.projectionMatrix;
    this.#view.set([a, d, tx - a * corner.x, ty - d * corner.y]);
  }

  /** Empties a strip of the texture that is bound, from top to bottom. */
  clearStrip(left: number, right: number): void {
    const { gl, renderTarget } = this.renderer;
    gl.enable(gl.SCISSOR_TEST);
    gl.scissor(left, 0, right - left, renderTarget.viewport.height);
    gl.clearBufferfv(gl.COLOR, 0, CLEAR);
    gl.disable(gl.SCISSOR_TEST);
  }

  /** With `erases`, the batches take away what they cover. */
  draw(batches: readonly Batch[], masks: TextureSource, erases: boolean): void {
    const { encoder, texture } = this.renderer;
    const used: Partial<Record<Pipeline, number>> = {};
    for (const batch of batches) {
      const { pipeline, quads } = batch;
      const { words, hasPicture, blend = 'normal' } = PROGRAMS[pipeline];
      const index = (used[pipeline] = (used[pipeline] ?? -1) + 1);
      const mesh = ((this.#meshes[pipeline] ??= [])[index] ??= this.#createMesh(pipeline));
      if (this.#indices.data.length < quads * 6) this.#indices.data = quadIndices(quads * 2);
      if (words > 0) mesh.vertices.setDataWithSize(batch.floats, batch.wordCount, true);
      texture.bind(batch.masks ?? masks, 0);
      if (hasPicture) texture.bind(batch.picture ?? this.#blank, 1);
      this.#state.blendMode = erases ? 'erase' : blend;
      const { geometry, shader } = mesh;
      encoder.draw({ geometry, shader, state: this.#state, size: quads * 6 });
    }
  }

  destroy(): void {
    for (const { geometry, shader, vertices } of Object.values(this.#meshes).flat()) {
      geometry.destroy(false);
      shader.destroy();
      vertices.destroy();
    }
    this.#indices.destroy();
    if (!this.screen) this.renderer.destroy();
  }

  #createMesh(pipeline: Pipeline): Mesh {
    const { attributes, words, vertex, fragment } = PROGRAMS[pipeline];
    const vertices = new Buffer({
      data: new Float32Array(words * 4),
      usage: BufferUsage.VERTEX | BufferUsage.COPY_DST,
      shrinkToFit: false,
    });
    const geometry = new Geometry({ indexBuffer: this.#indices });
    let offset = 0;
    for (const [name, format] of Object.entries(attributes)) {
      geometry.addAttribute(name, { buffer: vertices, format, stride: words * 4, offset });
      offset += FORMAT_BYTES[format];
    }
    const shader = new Shader({
      glProgram: GlProgram.from({ name: `praline-${pipeline}`, vertex, fragment }),
      resources: { uniforms: this.#uniforms },
    });
    return { geometry, shader, vertices };
  }
}

function quadIndices(quads: number): Uint32Array {
  const indices = new Uint32Array(quads * 6);
  for (let at = 0; at < indices.length; at++) {
    indices[at] = Math.floor(at / 6) * 4 + QUAD_CORNERS[at % 6];
  }
  return indices;
}
