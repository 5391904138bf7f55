import { ArrayController, SearchField, TableView, type App } from 'praline-ui';
import { showWithLog } from '../shared/recipe-parts.js';

export default function recipe(app: App): void {
  const results = new ArrayController([
    'Brittle',
    'Fudge',
    'Marzipan',
    'Nougat',
    'Praline',
    'Truffle',
  ]);
  const table = new TableView({
    accessibilityLabel: 'Results',
    layout: { width: 240, height: 150 },
    showsHeader: false,
    rows: results,
    columns: [{ id: 'name', value: (name) => name }],
    action: ({ selectedItem }) => log(`open ${selectedItem}`),
  });
  const field = new SearchField({
    layout: { width: 240 },
    // These keys work the table, and the field keeps the keyboard.
    delegate: {
      handleCommand: (command) =>
        ['moveUp', 'moveDown', 'insertNewline'].includes(command) &&
        app.sendAction(command, { target: table }),
    },
  });
  field.on('change', (text) => {
    results.filter = (name) => name.toLowerCase().includes(text.toLowerCase());
    results.selectedRows = results.count > 0 ? [0] : [];
  });
  const log = showWithLog(app, field, table);
}
