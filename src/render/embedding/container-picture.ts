import { autoDetectRenderer, Container, type Renderer } from 'pixi.js';
import type { Size } from '../../core/geometry.js';
import type { ImageSource } from '../image.js';
import { LivePicture } from '../live-picture.js';
import { quieten } from '../webgl/device.js';

/** Turns a Pixi container into something that `drawImage` takes. */
export class ContainerPicture {
  readonly #report: (error: unknown) => void;
  #holder = new Container();
  #live: LivePicture | null = null;
  #own: Promise<Renderer> | null = null;
  #ready: Renderer | null = null;

  constructor(report: (error: unknown) => void) {
    this.#report = report;
  }

  set container(container: Container | null) {
    this.#holder.removeChildren();
    if (container) this.#holder.addChild(container);
  }

  /** For the WebGL back end, whose renderer paints it. `scale` is pixels for each of the container's units. */
  shared(size: Size, scale: number): ImageSource {
    this.#holder.scale.set(scale);
    if (this.#live?.width !== size.width || this.#live.height !== size.height) {
      this.#live?.release?.();
      this.#live = new LivePicture(size, (renderer, target) => {
        try {
          renderer.render({
            container: this.#holder,
            target,
            clear: true,
            clearColor: [0, 0, 0, 0],
          });
        } catch (error) {
          this.#report(error);
        }
      });
    }
    return this.#live as unknown as ImageSource;
  }

  /** For the Canvas 2D back end. Until Pixi's canvas renderer has started, this gives a promise of that. */
  painted({ width, height }: Size, scale: number): ImageSource | Promise<unknown> {
    const renderer = this.#ready;
    if (!renderer) return (this.#own ??= this.#start());
    this.#holder.scale.set(scale);
    renderer.resize(width, height, 1);
    renderer.render({ container: this.#holder });
    return renderer.canvas;
  }

  /** Frees what has been made for drawing. The container stays as it is. */
  rest(): void {
    // A renderer keeps buffers for each container that it has been given, until that is destroyed.
    const [container = null] = this.#holder.removeChildren();
    this.#holder.destroy();
    this.#holder = new Container();
    this.container = container;
    this.#live?.release?.();
    void this.#own?.then(
      (renderer) => renderer.destroy(),
      () => {},
    );
    this.#live = this.#own = this.#ready = null;
  }

  #start(): Promise<Renderer> {
    const starting = autoDetectRenderer({
      preference: ['canvas'],
      backgroundAlpha: 0,
      skipExtensionImports: true,
    }).then((renderer) => {
      quieten(renderer);
      if (this.#own === starting) this.#ready = renderer;
      return renderer;
    });
    return starting;
  }
}
