import {
  Button,
  Label,
  keyPath,
  NotificationCenter,
  type App,
  type PralineError,
} from 'praline-ui';
import { showWithLog } from '../shared/recipe-parts.js';

export default function recipe(app: App): void {
  const center = new NotificationCenter<{ saved: string }>();
  center.on('saved', (name) => center.post('saved', name));
  const post = (): void => {
    try {
      center.post('saved', 'Notes');
    } catch (error) {
      log((error as PralineError).code);
    }
  };

  // Each label shows one more than the other. The error goes to the app's onError.
  const [a, b] = [new Label({ text: '0' }), new Label({ text: '0' })];
  const transform = { toView: (text: string) => String(Number(text) + 1) };
  const link = (): void => {
    a.bind('text', keyPath(b, 'text'), { transform });
    b.bind('text', keyPath(a, 'text'), { transform });
  };
  const log = showWithLog(
    app,
    new Button({ title: 'Post', action: post }),
    new Button({ title: 'Link', action: link }),
    a,
    b,
  );
}
