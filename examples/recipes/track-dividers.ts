import { PanelLeft, PanelRight, Plus, Trash } from 'lucide';
import { SplitPane, SplitView, Toolbar, UserDefaults, View, type App } from 'praline-ui';

export default function recipe(app: App): void {
  const defaults = new UserDefaults({ name: 'track-dividers', defaults: { panes: null } });
  const splitView = new SplitView({
    savedState: defaults.property('panes'),
    subviews: [
      new SplitPane({ id: 'folders', accessibilityLabel: 'Folders', kind: 'sidebar' }),
      new SplitPane({ id: 'notes', minSize: 200, background: 'contentBackground' }),
      new SplitPane({ id: 'details', accessibilityLabel: 'Details', kind: 'inspector' }),
    ],
  });
  const toolbar = new Toolbar({
    accessibilityLabel: 'Notes',
    displayMode: 'icon',
    allowsCustomization: true,
    items: [
      {
        id: 'sidebar',
        label: 'Sidebar',
        icon: PanelLeft,
        action: 'toggleSidebar',
        target: splitView,
      },
      Toolbar.trackingSeparator({ id: 'first', splitView, divider: 0 }),
      { id: 'new', label: 'New', icon: Plus },
      { id: 'delete', label: 'Delete', icon: Trash },
      Toolbar.trackingSeparator({ id: 'second', splitView, divider: 1 }),
      Toolbar.flexibleSpace(),
      {
        id: 'inspector',
        label: 'Inspector',
        icon: PanelRight,
        action: 'toggleInspector',
        target: splitView,
      },
    ],
  });
  app.window.contentView = new View({ subviews: [toolbar, splitView] });
}
