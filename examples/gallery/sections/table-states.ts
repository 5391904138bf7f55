import { PagedRows, TableView, type TableViewOptions, type View } from 'praline-ui';
import { captioned, row, type Section } from '../parts.js';

const table = (name: string, options: TableViewOptions<string>): View =>
  captioned(
    name,
    new TableView<string>({
      accessibilityLabel: name,
      layout: { width: 168, height: 160 },
      borderColor: 'separator',
      columns: [{ id: 'name', title: 'Sweet', value: (sweet) => sweet }],
      ...options,
    }),
  );

const NOTES = [
  'Stir slowly.',
  'Take the pan off the heat before the sugar darkens.',
  'Pour thinly, and let it cool.',
];

export const section: Section = {
  title: 'Table states',
  build: () => [
    row([
      table('Sections', {
        showsHeader: false,
        showsStripes: false,
        allowsReordering: true,
        sections: [
          { title: 'Soft', rows: ['Fudge', 'Marzipan', 'Nougat', 'Truffle'] },
          { title: 'Hard', rows: ['Brittle', 'Drops', 'Praline', 'Rock', 'Toffee'] },
        ],
        scrollOffset: { x: 0, y: 34 },
      }),
      table('Rows of any height', {
        rows: NOTES,
        columns: [{ id: 'note', title: 'Note', maxLines: 3, value: (note) => note }],
        delegate: { heightOfRow: (note) => 8 + 16 * Math.ceil(note.length / 22) },
      }),
      table('Disabled', { rows: ['Fudge', 'Nougat', 'Toffee'], selectedRow: 1, isEnabled: false }),
      table('Empty', { emptyText: 'No sweets yet' }),
      table('Loading', { rows: new PagedRows({ load: () => new Promise(() => {}) }) }),
      table('Failed', {
        rows: new PagedRows({ load: () => Promise.reject(new Error('offline')) }),
      }),
    ]),
  ],
};
