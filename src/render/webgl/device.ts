import { Buffer, BufferUsage, Container, Geometry, GlProgram, Mesh, Shader } from 'pixi.js';
import { WebGLRenderer, type Renderer, type TextureSource } from 'pixi.js';
import 'pixi.js/unsafe-eval';
import type { Rect, Size } from '../../core/geometry.js';
import type { Batch } from './batch.js';
import { PROGRAMS, type Pipeline } from './shaders.js';

type BatchMesh = Mesh<Geometry, Shader>;

const FORMAT_BYTES = { float32x2: 8, float32x4: 16, unorm8x4: 4, unorm16x2: 4 };
const QUAD_CORNERS = [0, 1, 2, 1, 3, 2];

/** Takes a renderer off Pixi's shared ticker, which would ask for animation frames for ever. */
export function quieten(renderer: Renderer): void {
  renderer.scheduler.destroy();
  (renderer.events as Renderer['events'] | undefined)?.setTargetElement(null as never);
}

/** Draws batches as Pixi meshes, through a renderer of its own with no ticker and no events, or through a host's. */
export class Device {
  readonly renderer: WebGLRenderer;
  /** Stands in for the canvas where the renderer is another program's. */
  readonly screen: TextureSource | null;
  readonly #blank: TextureSource;
  readonly #stage = new Container();
  readonly #meshes: Record<Pipeline, BatchMesh[]> = { solid: [], mask: [], general: [] };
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

  resize({ width, height }: Size): void {
    (this.screen ?? this.renderer).resize(width, height, 1);
  }

  /** Draws onto the canvas or onto a layer, whose top left pixel is the corner of `area`. */
  draw(
    batches: readonly Batch[],
    masks: TextureSource,
    target: { layer: TextureSource | null; area: Rect; clear: boolean; erases: boolean },
  ): void {
    const used = { solid: 0, mask: 0, general: 0 };
    const meshes = batches.map((batch) => {
      const { pipeline } = batch;
      const mesh = (this.#meshes[pipeline][used[pipeline]++] ??= this.#createMesh(pipeline));
      mesh.blendMode = target.erases ? 'erase' : 'normal';
      this.#load(mesh, batch, masks);
      return mesh;
    });
    const stage = this.#stage;
    const { children } = stage;
    if (meshes.length !== children.length || meshes.some((mesh, at) => mesh !== children[at])) {
      stage.removeChildren();
      for (const mesh of meshes) stage.addChild(mesh);
    }
    stage.position.set(-target.area.x, -target.area.y);
    this.renderer.render({
      container: stage,
      target: target.layer ?? this.screen ?? undefined,
      clear: target.clear,
      clearColor: [0, 0, 0, 0],
    });
    // A shader that holds on to a texture is ruined when the texture is destroyed.
    for (const { shader } of this.#meshes.general.slice(0, used.general)) {
      if (shader) shader.resources.uPicture = this.#blank;
    }
  }

  destroy(): void {
    for (const mesh of Object.values(this.#meshes).flat()) {
      const { geometry, shader } = mesh;
      mesh.destroy();
      shader?.destroy();
      geometry.getBuffer('aPosition').destroy();
    }
    this.#indices.destroy();
    this.#stage.destroy();
    if (!this.screen) this.renderer.destroy();
  }

  #load({ geometry, shader }: BatchMesh, batch: Batch, masks: TextureSource): void {
    if (this.#indices.data.length < batch.quads * 6)
      this.#indices.data = quadIndices(batch.quads * 2);
    geometry.getBuffer('aPosition').setDataWithSize(batch.floats, batch.wordCount, true);
    geometry.indexCount = batch.quads * 6;
    if (!shader || batch.pipeline === 'solid') return;
    shader.resources.uMasks = masks;
    if (batch.pipeline === 'general') shader.resources.uPicture = batch.picture ?? this.#blank;
  }

  #createMesh(pipeline: Pipeline): BatchMesh {
    const { attributes, words, vertex, fragment } = PROGRAMS[pipeline];
    const buffer = new Buffer({
      data: new Float32Array(words * 4),
      usage: BufferUsage.VERTEX | BufferUsage.COPY_DST,
    });
    const geometry = new Geometry({ indexBuffer: this.#indices });
    let offset = 0;
    for (const [name, format] of Object.entries(attributes)) {
      geometry.addAttribute(name, { buffer, format, stride: words * 4, offset });
      offset += FORMAT_BYTES[format];
    }
    const samplers = { solid: [], mask: ['uMasks'], general: ['uMasks', 'uPicture'] }[pipeline];
    const shader = new Shader({
      glProgram: GlProgram.from({ name: `praline-${pipeline}`, vertex, fragment }),
      resources: Object.fromEntries(samplers.map((name) => [name, this.#blank])),
    });
    return new Mesh({ geometry, shader });
  }
}

function quadIndices(quads: number): Uint32Array {
  const indices = new Uint32Array(quads * 6);
  for (let at = 0; at < indices.length; at++) {
    indices[at] = Math.floor(at / 6) * 4 + QUAD_CORNERS[at % 6];
  }
  return indices;
}
