import { TextField, TextView, type App } from 'praline-ui';
import { showWithLog } from '../shared/recipe-parts.js';

export default function recipe(app: App): void {
  const notes = new TextView({
    id: 'notes',
    accessibilityLabel: 'Notes',
    value: 'Select some of this, then click below.',
    clearsSelectionOnBlur: true,
    layout: { width: 280, height: 80 },
  });
  showWithLog(app, notes, new TextField({ placeholder: 'Elsewhere' }));
}
