import { snap, type Point } from '../../core/geometry.js';
import type { PralineMouseEvent } from '../../input/events.js';
import type { App } from '../../view/app/app.js';

export interface DragClient {
  /** Gets the whole way since the press, on device pixels. Escape sends it back to zero. */
  move(by: Point): void;
  end(): void;
}

/**
 * Follows the rest of a press, whichever view took it. Once the pointer has moved, that view hears
 * only a cancelled mouse up. Returns the function that ends the drag early.
 */
export function followDrag(app: App, press: PralineMouseEvent, client: DragClient): () => void {
  let hasMoved = false;
  let isCancelled = false;
  const stop = app.addEventMonitor((event) => {
    if (event.type === 'keyDown' && event.command === 'cancel' && hasMoved && !isCancelled) {
      event.consume();
      isCancelled = true;
      return client.move({ x: 0, y: 0 });
    }
    if (!('pointerId' in event) || event.pointerId !== press.pointerId) return;
    if (event.type === 'mouseDragged') {
      event.consume();
      const [x, y] = (['x', 'y'] as const).map((axis) =>
        snap(event.location[axis] - press.location[axis], app.pixelRatio),
      );
      hasMoved ||= x !== 0 || y !== 0;
      if (hasMoved && !isCancelled) client.move({ x, y });
    } else if (event.type === 'mouseMoved' || event.button === press.button) {
      stop();
      if (hasMoved && event.type === 'mouseUp') event.consume();
      if (hasMoved) client.end();
    }
  });
  return stop;
}
