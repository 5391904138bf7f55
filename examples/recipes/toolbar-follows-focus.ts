import { Bold, Italic } from 'lucide';
import { SplitView, TableView, TextView, Toolbar, View, type App } from 'praline-ui';

export default function recipe(app: App): void {
  // Only the text view handles these actions, so only while it has the keyboard are they enabled.
  const toolbar = new Toolbar({
    accessibilityLabel: 'Format',
    items: [
      { id: 'bold', label: 'Bold', icon: Bold, type: 'toggle', action: 'toggleBold' },
      { id: 'italic', label: 'Italic', icon: Italic, type: 'toggle', action: 'toggleItalic' },
    ],
  });
  const list = new TableView({
    accessibilityLabel: 'Notes',
    layout: { width: 160 },
    rows: ['Shopping', 'Ideas'],
    columns: [{ id: 'title', title: 'Title', width: 160, value: (title) => title }],
  });
  const text = new TextView({
    accessibilityLabel: 'Note',
    allowsFormatting: true,
    value: 'Hazelnuts',
  });
  app.window.contentView = new View({
    subviews: [toolbar, new SplitView({ subviews: [list, text] })],
  });
}
