import { View, type App, type PralineMouseEvent } from 'praline-ui';
import { pad, showWithLog } from '../shared/recipe-parts.js';

export default function recipe(app: App): void {
  // Taking the mouse down is all it takes to get the rest of the press, wherever it goes.
  class Handle extends View {
    override mouseDown(): void {
      log('down');
    }

    override mouseDragged(event: PralineMouseEvent): void {
      const { x, y } = event.locationIn(this);
      log(`dragged to ${x}, ${y}`);
    }

    override mouseUp(event: PralineMouseEvent): void {
      log(event.isCancelled ? 'cancelled' : 'up');
    }
  }
  const log = showWithLog(app, new Handle(pad('Drag from here')));
}
