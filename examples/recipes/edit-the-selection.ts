import {
  ArrayController,
  Button,
  keyPath,
  NumberFormatter,
  TableView,
  TextField,
  type App,
} from 'praline-ui';
import { showWithLog } from '../shared/recipe-parts.js';

export default function recipe(app: App): void {
  const sweets = new ArrayController(
    [
      { name: 'Fudge', price: 2.5 },
      { name: 'Nougat', price: 1200 },
    ],
    { undoManager: app.window.undoManager },
  );
  const name = new TextField({ accessibilityLabel: 'Name' });
  name.bind('value', keyPath(sweets.selection, 'name'), { requiresSingleSelection: true });

  const price = new TextField({ accessibilityLabel: 'Price' });
  price.bind('value', keyPath(sweets.selection, 'price'), {
    formatter: new NumberFormatter({ locale: 'en', minimumFractionDigits: 2 }),
    validate: (value) => (value > 0 ? null : 'A price must be above zero.'),
    placeholders: { multipleValues: 'Various prices' },
  });

  const table = new TableView({
    layout: { width: 240, height: 80 },
    rows: sweets,
    selectionMode: 'multiple',
    columns: [
      { id: 'name', title: 'Sweet', value: (sweet) => sweet.name },
      { id: 'price', title: 'Price', value: (sweet) => sweet.price },
    ],
  });
  const all = new Button({
    title: 'Select all',
    action: () => (sweets.selectedObjects = sweets.arrangedObjects),
  });
  showWithLog(app, table, name, price, all);
}
