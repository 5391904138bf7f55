import { PanelLeft, PanelRight, Plus, Share } from 'lucide';
import { Label, SplitPane, SplitView, Toolbar, View, type SplitPaneOptions } from 'praline-ui';
import { captioned, type Section } from '../parts.js';

function pane(text: string, options: SplitPaneOptions = {}): SplitPane {
  return new SplitPane({
    accessibilityLabel: text,
    layout: { padding: 12 },
    subviews: [new Label({ text, color: 'secondaryText', maxLines: 3 })],
    ...options,
  });
}

function framed(height: number, subviews: View[]): View {
  return new View({
    layout: { height },
    background: 'contentBackground',
    borderColor: 'separator',
    cornerRadius: 6,
    clipsToBounds: true,
    subviews,
  });
}

export const section: Section = {
  title: 'Split views',
  build() {
    const splitView = new SplitView({
      subviews: [
        pane('Sidebar', { kind: 'sidebar', size: 130 }),
        new SplitView({
          orientation: 'vertical',
          layout: { minWidth: 120 },
          subviews: [
            pane('Editor', { minSize: 40 }),
            pane('Console', { size: 56, minSize: 40, canCollapse: true }),
          ],
        }),
        pane('Inspector', { kind: 'inspector', size: 130 }),
      ],
    });
    const toolbar = new Toolbar({
      accessibilityLabel: 'Panes',
      displayMode: 'icon',
      items: [
        {
          id: 'sidebar',
          label: 'Show sidebar',
          icon: PanelLeft,
          action: 'toggleSidebar',
          target: splitView,
        },
        Toolbar.trackingSeparator({ id: 'first', splitView, divider: 0 }),
        { id: 'add', label: 'Add', icon: Plus },
        Toolbar.flexibleSpace(),
        { id: 'share', label: 'Share', icon: Share },
        Toolbar.trackingSeparator({ id: 'second', splitView, divider: 1 }),
        Toolbar.flexibleSpace(),
        {
          id: 'inspector',
          label: 'Show inspector',
          icon: PanelRight,
          action: 'toggleInspector',
          target: splitView,
        },
      ],
    });
    const limited = new SplitView({
      subviews: [
        pane('Collapsed', { kind: 'sidebar', isCollapsed: true }),
        pane('From 100 to 200', { minSize: 100, maxSize: 200, size: 160 }),
        pane('Gives way first'),
        pane('Holds its size', { holdingPriority: 5, size: 160 }),
      ],
    });
    return [
      captioned(
        'Nested, under a toolbar that tracks the dividers',
        framed(220, [toolbar, splitView]),
      ),
      captioned('A collapsed sidebar, limits and holding priorities', framed(72, [limited])),
    ];
  },
};
