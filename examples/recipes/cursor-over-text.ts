import { Button, TextField, View, type App } from 'praline-ui';
import { showWithLog } from '../shared/recipe-parts.js';

export default function recipe(app: App): void {
  // A field shows the I-beam while it is editable. The topmost view alone decides the cursor.
  const field = new TextField({
    accessibilityLabel: 'Text',
    value: 'Some text',
    layout: { width: 280 },
  });
  const badge = new View({
    accessibilityLabel: 'Badge',
    frame: { x: 220, y: 4, width: 52, height: 20 },
    background: 'accent',
    cornerRadius: 10,
    cursor: 'pointer',
  });
  const lock = new Button({
    type: 'checkbox',
    title: 'Read-only',
    shortcut: 'Mod+L',
    action: ({ isChecked }) => (field.isEditable = !isChecked),
  });
  showWithLog(app, new View({ subviews: [field, badge] }), lock);
}
