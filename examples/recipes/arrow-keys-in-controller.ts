import { View, ViewController, type App } from 'praline-ui';
import { pad, showWithLog } from '../shared/recipe-parts.js';

export default function recipe(app: App): void {
  const log = showWithLog(app, new View(pad('Click, then use ← and →')));

  // A controller is never first responder. It hears what its view, and the views in it, pass on.
  new ViewController({
    view: app.window.contentView,
    actions: { moveLeft: () => log('left'), moveRight: () => log('right') },
  });
}
