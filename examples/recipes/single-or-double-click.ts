import { Button, ClickRecognizer, View, type App } from 'praline-ui';
import { pad, showWithLog } from '../shared/recipe-parts.js';

export default function recipe(app: App): void {
  const lock = new Button({ type: 'checkbox', title: 'Locked' });
  const double = new ClickRecognizer({
    clickCount: 2,
    action: () => log('double'),
    delegate: { shouldBegin: () => !lock.isChecked },
  });
  const single = new ClickRecognizer({ requiresFailureOf: [double], action: () => log('single') });
  const middle = new ClickRecognizer({ buttons: ['middle'], action: () => log('middle') });

  const view = new View({ ...pad('Click here'), gestureRecognizers: [single, double, middle] });
  const log = showWithLog(app, view, lock);
}
