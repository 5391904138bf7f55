import { TableView, UserDefaults, type App } from 'praline-ui';
import { showWithLog } from '../shared/recipe-parts.js';

export default function recipe(app: App): void {
  const defaults = new UserDefaults({
    name: 'reorder-rows',
    defaults: { steps: ['Roast', 'Chop', 'Melt', 'Pour'], table: null },
  });
  const steps = [...defaults.get('steps')];
  const table = new TableView({
    accessibilityLabel: 'Steps',
    layout: { width: 240, height: 150 },
    rows: steps,
    columns: [{ id: 'step', title: 'Step', value: (step) => step }],
    selectionMode: 'multiple',
    allowsReordering: true,
    // What the user does to the columns is kept too.
    savedState: defaults.property('table'),
  });
  table.on('reorder', () => defaults.set('steps', steps));
  showWithLog(app, table);
}
