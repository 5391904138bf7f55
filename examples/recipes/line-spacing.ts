import { Button, TextView, type App } from 'praline-ui';
import { showWithLog } from '../shared/recipe-parts.js';

export default function recipe(app: App): void {
  const notes = new TextView({
    id: 'notes',
    accessibilityLabel: 'Notes',
    value: 'Keeps its own spacing\nFollows the default\nSo does this',
    layout: { width: 280, height: 160 },
  });
  notes.setParagraphStyle({ lineSpacing: 2 }, { start: 0, end: 0 });
  const loosen = new Button({
    title: 'Loosen',
    action: () => (notes.defaultParagraphStyle = { lineSpacing: 20 }),
  });
  showWithLog(app, notes, loosen);
}
