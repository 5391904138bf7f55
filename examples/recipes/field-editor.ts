import { FieldEditor, TextField, type App, type TextRange } from 'praline-ui';
import { showWithLog } from '../shared/recipe-parts.js';

/** Everything between the slashes on either side. */
function pathPart(text: string, offset: number): TextRange {
  const end = text.indexOf('/', offset);
  return { start: text.lastIndexOf('/', offset) + 1, end: end < 0 ? text.length : end };
}

export default function recipe(app: App): void {
  const forPaths = new FieldEditor({ wordRange: pathPart, caretColor: 'accent' });
  const value = 'old box/dark truffles/notes';
  const layout = { width: 240 };
  const fields = [
    new TextField({ accessibilityLabel: 'First', value, layout }),
    new TextField({ accessibilityLabel: 'Second', value, layout }),
    new TextField({
      accessibilityLabel: 'Path',
      value,
      layout,
      delegate: { fieldEditor: () => forPaths },
    }),
  ];
  const log = showWithLog(app, ...fields);
  for (const field of fields) {
    field.on('beginEditing', () =>
      log(FieldEditor.of(app.window).control === field ? 'shared editor' : 'own editor'),
    );
    field.on(
      'selectionChange',
      ({ start, end }) => start < end && log(field.value.slice(start, end)),
    );
  }
}
