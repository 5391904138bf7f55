import { messageOf, PralineError } from '../core/errors.js';
import type { Backend } from '../render/backend.js';
import { CanvasBackend } from '../render/canvas/canvas-backend.js';
import type { SurfaceFactory } from '../render/stamp.js';
import type { App } from '../view/app/app.js';
import { Listeners } from './listeners.js';

export type RendererChoice = 'auto' | 'webgl' | 'canvas';

export interface HostedBackend {
  readonly backend: Backend;
  /** Call just before the back end is destroyed. */
  willDestroy(): void;
  /** Set where the canvas belongs to another program. */
  readonly guest?: Guest;
}

/** An app's ties to the program whose canvas it draws in. */
export interface Guest {
  /** `isUsingPointer` says whether the app has taken the present press or wheel event. */
  connect(app: App, isUsingPointer: () => boolean): void;
  showCursor(cursor: string): void;
  /** Runs once the back end has been destroyed. */
  release(): void;
}

const GL_SETTINGS: WebGLContextAttributes = {
  // Every pixel is opaque, but a buffer without alpha is imitated, which slows clears and copies.
  alpha: true,
  antialias: false,
  depth: false,
  // Nothing here uses it, but Pixi warns without it.
  stencil: true,
  // Frames redraw only what has changed.
  preserveDrawingBuffer: true,
};

/**
 * Pixi gives up its context when it is destroyed, which frees one of the page's few for other
 * apps. This holds the way to get it back, should the same canvas be mounted again.
 */
const revivers = new WeakMap<HTMLCanvasElement, () => Promise<void>>();

function nextEvent(canvas: HTMLCanvasElement, name: string): Promise<void> {
  const listeners = new Listeners();
  return new Promise((resolve) =>
    listeners.add(canvas, name, (event) => {
      event.preventDefault();
      listeners.removeAll();
      resolve();
    }),
  );
}

function prepareRevival(canvas: HTMLCanvasElement, gl: WebGL2RenderingContext): void {
  const extension = gl.getExtension('WEBGL_lose_context');
  if (!extension) return;
  const lost = nextEvent(canvas, 'webglcontextlost');
  revivers.set(canvas, async () => {
    await lost;
    // The browser allows restoring only once the event's task has ended.
    await new Promise((resolve) => setTimeout(resolve));
    const restored = nextEvent(canvas, 'webglcontextrestored');
    extension.restoreContext();
    await restored;
  });
}

export async function createBackend(
  canvas: HTMLCanvasElement,
  choice: RendererChoice,
  createSurface: SurfaceFactory,
): Promise<HostedBackend> {
  const unavailable = (cause: string): PralineError =>
    new PralineError('renderer-unavailable', `Cannot draw with renderer "${choice}": ${cause}`);

  const gl = choice === 'canvas' ? null : canvas.getContext('webgl2', GL_SETTINGS);
  if (gl) {
    const revive = revivers.get(canvas);
    revivers.delete(canvas);
    await revive?.();
    if (gl.isContextLost() || !gl.getContextAttributes()?.preserveDrawingBuffer) {
      throw unavailable(
        "the canvas's WebGL context is lost or was made by other code. Mount a new canvas.",
      );
    }
    try {
      const { WebGLBackend } = await import('../render/webgl/webgl-backend.js');
      return {
        backend: await WebGLBackend.create(gl),
        willDestroy: () => prepareRevival(canvas, gl),
      };
    } catch (error) {
      throw unavailable(`Pixi did not start (${messageOf(error)}). Try renderer: 'canvas'.`);
    }
  }
  if (choice === 'webgl') {
    throw unavailable(
      "WebGL 2 is missing, or the canvas has a context of another kind. Use 'auto'.",
    );
  }
  const context = canvas.getContext('2d', { alpha: false });
  if (!context)
    throw unavailable('the canvas already has a context of another kind. Mount a new one.');
  return { backend: new CanvasBackend(context, createSurface), willDestroy() {} };
}
