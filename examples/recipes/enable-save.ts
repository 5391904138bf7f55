import { Button, TextField, type App } from 'praline-ui';
import { showWithLog } from '../shared/recipe-parts.js';

export default function recipe(app: App): void {
  const name = new TextField({ placeholder: 'Name', endsEditingOnReturn: true });
  const save = new Button({ title: 'Save', isEnabled: false });
  const log = showWithLog(app, name, save);
  name.on('change', (text) => (save.isEnabled = text !== ''));
  name.on('beginEditing', () => log('began'));
  name.on('endEditing', (text) => log(`ended with ${text}`));
}
