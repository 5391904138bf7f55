import { Button, Label, ScrollView, TableView, Toolbar, View } from 'praline-ui';
import { mountPage } from '../shared/mount-page.js';
import type { Section } from './parts.js';

const SECTIONS = Object.entries(
  import.meta.glob<Section>('./sections/*.ts', { import: 'section', eager: true }),
)
  .map(([path, section]) => ({ ...section, id: path.slice('./sections/'.length, -'.ts'.length) }))
  .sort((a, b) => a.title.localeCompare(b.title, 'en'));

const app = await mountPage();

const dark = new Button({
  type: 'checkbox',
  title: 'Dark',
  isChecked: app.theme.appearance === 'dark',
  action: ({ isChecked }) => (app.appearance = isChecked ? 'dark' : 'light'),
});
app.on('themeChange', ({ appearance }) => (dark.isChecked = appearance === 'dark'));

const mirrored = new Button({
  type: 'checkbox',
  title: 'Right to left',
  isChecked: app.direction === 'rtl',
  action: ({ isChecked }) => (app.direction = isChecked ? 'rtl' : 'ltr'),
});

const toolbar = new Toolbar({
  accessibilityLabel: 'Gallery',
  layout: { paddingInline: 12, gap: 16 },
  items: [
    { id: 'title', view: new Label({ text: 'Praline gallery', font: { weight: 600 } }) },
    Toolbar.flexibleSpace(),
    { id: 'dark', view: dark },
    { id: 'mirrored', view: mirrored },
  ],
});

const page = new ScrollView({ id: 'page', accessibilityLabel: 'Examples', layout: { flex: 1 } });
const list = new TableView<Section>({
  accessibilityLabel: 'Sections',
  layout: { width: 160 },
  showsHeader: false,
  showsStripes: false,
  rowHeight: 28,
  rows: SECTIONS,
  columns: [{ id: 'title', title: 'Section', width: 160, value: (section) => section.title }],
});

list.on('selectionChange', () => {
  const section = list.selectedItem;
  if (!section) return;
  const heading = new Label({
    text: section.title,
    font: { size: 18, weight: 600 },
    accessibilityRole: 'heading',
  });
  page.documentView = new View({
    layout: { padding: 24, gap: 20 },
    subviews: [heading, ...section.build()],
  });
  page.scrollOffset = { x: 0, y: 0 };
});

const divider = new View({ layout: { width: 1 }, background: 'separator' });
app.window.contentView = new View({
  subviews: [
    toolbar,
    new View({ layout: { flex: 1, flexDirection: 'row' }, subviews: [list, divider, page] }),
  ],
});

const wanted = new URLSearchParams(location.search).get('section');
list.selectedRow = Math.max(
  0,
  SECTIONS.findIndex(({ id }) => id === wanted),
);
