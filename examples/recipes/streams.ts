import { Button, keyPath, Label, TextField, type App } from 'praline-ui';
import { from, map, Subject } from 'rxjs';
import { showWithLog } from '../shared/recipe-parts.js';

export default function recipe(app: App): void {
  const note = { text: '', tags: ['draft'] };
  const field = new TextField({ accessibilityLabel: 'Text', value: keyPath(note, 'text') });

  const lengths = new Subject<string>();
  const counter = new Label({ id: 'counter' });
  counter.bind('text', lengths);

  const remove = (): void => {
    field.removeFromSuperview();
    counter.removeFromSuperview();
    log(`still observed: ${lengths.observed}`);
    log(JSON.stringify(note));
  };
  const log = showWithLog(
    app,
    field,
    counter,
    new Button({ title: 'Remove both', action: remove }),
  );

  from(field.stream('value'))
    .pipe(map((text) => `${text.length} characters`))
    .subscribe({ next: (text) => lengths.next(text), complete: () => log('completed') });
}
