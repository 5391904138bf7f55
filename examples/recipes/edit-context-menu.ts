import {
  Label,
  Menu,
  TableView,
  TextField,
  TokenField,
  type App,
  type MenuContext,
} from 'praline-ui';
import { showWithLog } from '../shared/recipe-parts.js';

export default function recipe(app: App): void {
  const table = new TableView({
    layout: { width: 240, height: 100 },
    rows: ['Almond', 'Cherry', 'Ginger'],
    columns: [{ id: 'name', title: 'Flavour', value: (name) => name }],
    menu: new Menu({
      items: [
        { id: 'order', title: 'Order', action: ({ context }) => log(`ordered ${context.item}`) },
      ],
    }),
  });
  // A view of your own says what was clicked in menuContext.
  class Link extends Label {
    override menuContext(): Partial<MenuContext> {
      return { url: 'https://example.com/' };
    }
  }
  const link = new Link({ text: 'A link', menu: new Menu() });
  const field = new TextField({ accessibilityLabel: 'Note', value: 'Some text' });
  const tags = new TokenField({ accessibilityLabel: 'Tags', tokens: ['dark', 'salty'] });
  const log = showWithLog(app, table, link, field, tags);

  // Any view hears of the menus of the views inside it, built-in ones too.
  app.window.contentView.on('menuWillOpen', (menu) => {
    const { view, item, url } = menu.context;
    if (view === table && item) menu.item('order')!.title = `Order ${item}`;
    if (view === tags && item)
      menu.insert({ id: 'find', title: `Find ${item}`, action: () => log(`found ${item}`) });
    if (url)
      menu.insert({ id: 'visit', title: `Visit ${url}`, action: () => log(`visited ${url}`) });
    if (view === field) {
      menu.remove('undo', 'redo');
      menu.insert(
        { id: 'shout', title: 'Shout', action: () => (field.value = field.value.toUpperCase()) },
        { after: 'paste' },
      );
    }
  });
}
