import { OutlineView, SearchField, TreeController, type App } from 'praline-ui';
import { showWithLog } from '../shared/recipe-parts.js';

interface Sweet {
  name: string;
  kinds?: Sweet[];
}

export default function recipe(app: App): void {
  const sweets = new TreeController<Sweet>(
    [
      { name: 'Soft', kinds: [{ name: 'Nougat' }, { name: 'Fudge' }] },
      { name: 'Hard', kinds: [{ name: 'Toffee' }, { name: 'Brittle' }] },
    ],
    { key: 'name', children: 'kinds' },
  );
  // A click on the header sorts every level.
  const outline = new OutlineView({
    accessibilityLabel: 'Sweets',
    layout: { width: 240, height: 180 },
    source: sweets,
    columns: [{ id: 'name', title: 'Name', key: 'name' }],
  });
  outline.expand(null, { isDeep: true });
  outline.on('selectionChange', () =>
    log(`${outline.selectedItem?.name} at ${outline.selectedIndexPath}`),
  );
  const search = new SearchField();
  search.on('change', (text) => (sweets.filter = ({ name }) => name.includes(text)));
  const log = showWithLog(app, search, outline);
}
