import { Button, TextField, type App } from 'praline-ui';
import { showWithLog } from '../shared/recipe-parts.js';

export default function recipe(app: App): void {
  app.window.on('keyDown', (event) => log(`window heard ${event.key}`));

  const removeMonitor = app.addEventMonitor((event) => {
    if (event.type === 'modifiersChanged') log(event.shiftKey ? 'shift down' : 'shift up');
    if (event.type === 'keyDown' && /^\d$/.test(event.key)) {
      event.consume();
      log(`swallowed ${event.key}`);
    }
  });

  const field = new TextField({ placeholder: 'No digits' });
  const log = showWithLog(
    app,
    field,
    new Button({ title: 'Remove the monitor', action: removeMonitor }),
  );
}
