import { Label, SplitPane, SplitView, Toolbar, View, type App } from 'praline-ui';

export default function recipe(app: App): void {
  const status = new Label({ accessibilityRole: 'status', layout: { margin: 16 } });
  const toolbar = (name: string, ...labels: string[]): Toolbar =>
    new Toolbar({
      accessibilityLabel: name,
      items: labels.map((label) => ({ id: label, label, action: () => (status.text = label) })),
    });
  const split = new SplitView({
    subviews: [
      new SplitPane({ kind: 'sidebar', subviews: [toolbar('Folders', 'Add', 'Rename', 'Sort')] }),
      new View({ subviews: [status] }),
    ],
  });
  app.window.contentView = new View({ subviews: [toolbar('Window', 'Open', 'Save'), split] });
}
