import { View, type App, type PralineMouseEvent } from 'praline-ui';
import { pad, showWithLog } from '../shared/recipe-parts.js';

export default function recipe(app: App): void {
  class Counter extends View {
    override mouseDown(event: PralineMouseEvent): void {
      log(`down ${event.clickCount}`);
    }

    override mouseUp(event: PralineMouseEvent): void {
      log(`up ${event.clickCount}`);
    }
  }
  const log = showWithLog(app, new Counter(pad('Click here')));
}
