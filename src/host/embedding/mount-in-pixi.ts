import { checkThat } from '../../core/checks.js';
import type { Point } from '../../core/geometry.js';
import { ancestry } from '../../input/input-host.js';
import { loadPixiLayer } from '../../render/embedding/on-need.js';
import type { PixiHost, PixiLayer } from '../../render/embedding/pixi-layer.js';
import type { App } from '../../view/app/app.js';
import { stageOf } from '../../view/app/stage.js';
import type { View } from '../../view/tree/view.js';
import type { Guest } from '../create-backend.js';
import { mountWith, type MountOptions } from '../mount.js';

export type PixiMountOptions = Omit<MountOptions, 'renderer'>;

const aHost = checkThat<PixiHost>('a Pixi Application whose init has finished', (value) => {
  const { renderer, stage } = Object(value) as Partial<PixiHost>;
  return Boolean(renderer?.runners && stage);
});

const isSolid = (view: View): boolean =>
  view.background !== null ||
  view.acceptsFirstResponder ||
  view.dragSource !== null ||
  view.gestureRecognizers.length > 0;

/** Whether a point lies on something that the user would not expect to click through. */
function isCovered(app: App, point: Point): boolean {
  const views = ancestry(stageOf(app).input.hitTest(point));
  return views.length > 1 && (!views.includes(app.window.contentView) || views.some(isSolid));
}

function guestIn(layer: PixiLayer): Guest {
  return {
    connect(app, isUsingPointer) {
      layer.claims = ({ x, y }) => {
        const { width, height } = app.window.frame;
        return isUsingPointer() || isCovered(app, { x: x * width, y: y * height });
      };
      layer.watchHost(
        () => app.readSurroundings(),
        () => app.destroy(),
      );
      stageOf(app).frameWatchers.add(({ didDraw }) => didDraw && layer.present());
    },
    showCursor: (cursor) => (layer.cursor = cursor),
    release: () => layer.destroy(),
  };
}

/**
 * Starts an app over the stage of a Pixi application, drawing through its renderer. The stage shows
 * wherever no view draws, and gets the pointer events that no view takes or covers. Destroying the
 * app leaves the application as it was.
 */
export async function mountInPixi(host: PixiHost, options: PixiMountOptions = {}): Promise<App> {
  const { renderer } = aHost(host, () => 'The first argument of mountInPixi');
  return mountWith(renderer.canvas, options, async (_, createSurface) => {
    const layer = new (await loadPixiLayer())(host, createSurface);
    return { backend: layer.backend, willDestroy() {}, guest: guestIn(layer) };
  });
}
