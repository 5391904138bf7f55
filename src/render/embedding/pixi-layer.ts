import {
  CanvasSource,
  Matrix,
  RendererType,
  Sprite,
  Texture,
  TextureSource,
  type Application,
  type FederatedEvent,
  type WebGLRenderer,
} from 'pixi.js';
import type { Point } from '../../core/geometry.js';
import type { Backend } from '../backend.js';
import { CanvasBackend } from '../canvas/canvas-backend.js';
import type { SurfaceFactory } from '../stamp.js';
import { WebGLBackend } from '../webgl/webgl-backend.js';

/** The parts of a Pixi `Application` that are used. */
export type PixiHost = Pick<Application, 'renderer' | 'stage'> &
  Partial<Pick<Application, 'ticker'>>;

const IN_FRONT = 2 ** 30;

const STOPPED_EVENTS = [
  'pointerdown',
  'pointerup',
  'pointertap',
  'pointermove',
  'wheel',
  'mousedown',
  'mouseup',
  'click',
  'mousemove',
  'rightdown',
  'rightup',
  'rightclick',
  'touchstart',
  'touchend',
  'tap',
  'touchmove',
] as const;

/** A picture that lies over a Pixi stage and fills its screen, whatever is done to the stage. */
export class PixiLayer {
  readonly backend: Backend;
  /** Whether the pointer's events at a point are the app's, which keeps them from the stage. The point is in shares of the screen. */
  claims: (share: Point) => boolean = () => false;
  readonly #host: PixiHost;
  readonly #sprite: Sprite;
  readonly #source: TextureSource;
  readonly #stops: (() => void)[] = [];

  /** With a host that is not on WebGL 2, it is drawn on a canvas and uploaded. */
  constructor(host: PixiHost, createSurface: SurfaceFactory) {
    const { renderer, stage } = (this.#host = host);
    const shared = renderer.type === RendererType.WEBGL ? (renderer as WebGLRenderer) : null;
    if (shared?.context.webGLVersion === 2) {
      this.#source = new TextureSource({ width: 1, height: 1 });
      this.backend = WebGLBackend.sharing(shared, this.#source);
    } else {
      const context = createSurface(1, 1);
      this.#source = new CanvasSource({ resource: context.canvas });
      this.backend = new CanvasBackend(context, createSurface, true);
    }
    const texture = new Texture({ source: this.#source, dynamic: true });
    const sprite = (this.#sprite = new Sprite({
      texture,
      label: 'Praline',
      zIndex: IN_FRONT,
      eventMode: 'static',
    }));
    sprite.hitArea = {
      contains: (x, y) => this.claims({ x: x / texture.width, y: y / texture.height }),
    };
    sprite.onRender = () => this.#fillScreen();
    for (const name of STOPPED_EVENTS)
      sprite.on(name, (event: FederatedEvent) => event.stopPropagation());
    stage.addChild(sprite);
  }

  set cursor(cursor: string) {
    const events = this.#host.renderer.events as Application['renderer']['events'] | undefined;
    const wasShown = events?.rootBoundary.cursor === this.#sprite.cursor;
    this.#sprite.cursor = cursor;
    // Pixi has seen this move already, and would show the new cursor only at the next.
    if (events && (wasShown || cursor !== 'default'))
      events.setCursor((events.rootBoundary.cursor = cursor));
  }

  watchHost(didResize: () => void, willBeDestroyed: () => void): void {
    const { renderer } = this.#host;
    const { runners } = renderer;
    let isHostGoing = false;
    const listener = { destroy: () => ((isHostGoing = true), willBeDestroyed()) };
    renderer.on('resize', didResize);
    // Pixi tells its listeners last to first, so this comes while the renderer is still whole.
    runners.destroy.add(listener);
    this.#stops.push(
      () => renderer.off('resize', didResize),
      () => isHostGoing || runners.destroy.remove(listener),
    );
  }

  /** Call after each drawing. A host whose ticker does not run would never show it. */
  present(): void {
    const { renderer, stage, ticker } = this.#host;
    if (this.backend.kind === 'canvas') this.#source.update();
    if (!ticker?.started) renderer.render({ container: stage });
  }

  destroy(): void {
    for (const stop of this.#stops) stop();
    if (!this.#sprite.destroyed) this.#sprite.destroy({ texture: true });
    this.#source.destroy();
  }

  #fillScreen(): void {
    const { renderer, stage } = this.#host;
    const { width, height } = this.#source;
    const toScreen = new Matrix().scale(
      renderer.screen.width / width,
      renderer.screen.height / height,
    );
    this.#sprite.setFromMatrix(
      stage.getGlobalTransform(new Matrix(), false).invert().append(toScreen),
    );
  }
}
