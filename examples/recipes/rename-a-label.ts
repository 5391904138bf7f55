import { Label, type App } from 'praline-ui';
import { showWithLog } from '../shared/recipe-parts.js';

export default function recipe(app: App): void {
  const title = new Label({ text: 'Untitled', isEditable: true, layout: { width: 200 } });
  const log = showWithLog(app, title);
  title.on('change', (text) => log(`renamed to ${text}`));
}
