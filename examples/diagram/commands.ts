import {
  Circle,
  Diamond,
  Link,
  Maximize,
  PanelRight,
  Pill,
  Redo2,
  Square,
  Trash,
  Undo2,
  ZoomIn,
  ZoomOut,
} from 'lucide';
import { Menu, MenuBar, Toolbar, type MenuEntry, type SplitView, type View } from 'praline-ui';
import { KINDS, type Kind } from './figures.js';

declare module 'praline-ui' {
  interface Actions {
    newDiagram: true;
    openDiagram: true;
    saveDiagram: true;
    editLabel: true;
    duplicate: true;
    deleteShapes: true;
    connect: true;
    disconnect: true;
    bringToFront: true;
    sendToBack: true;
    zoomIn: true;
    zoomOut: true;
    zoomToActualSize: true;
    zoomToFit: true;
  }
}

const ICONS = { box: Square, pill: Pill, ellipse: Circle, diamond: Diamond };

/** The Shape menu, which is also the surface's context menu. */
export const SHAPE_ITEMS: readonly MenuEntry[] = [
  { id: 'label', title: 'Edit Label', action: 'editLabel' },
  { id: 'duplicate', title: 'Duplicate', action: 'duplicate', shortcut: 'Mod+D' },
  { id: 'delete', title: 'Delete', action: 'deleteShapes' },
  'separator',
  { id: 'connect', title: 'Connect', action: 'connect', shortcut: 'Mod+K' },
  { id: 'disconnect', title: 'Disconnect', action: 'disconnect', shortcut: 'Mod+Shift+K' },
  'separator',
  { id: 'front', title: 'Bring to Front', action: 'bringToFront', shortcut: 'Mod+]' },
  { id: 'back', title: 'Send to Back', action: 'sendToBack', shortcut: 'Mod+[' },
];

/** The menu bar and the toolbar. */
export function createBars(
  splitView: SplitView,
  zoomLabel: View,
  insert: (kind: Kind) => void,
): View[] {
  const inserts = (Object.keys(KINDS) as Kind[]).map((kind) => ({
    id: kind,
    icon: ICONS[kind],
    action: () => insert(kind),
  }));
  const inspector = { id: 'inspector', action: 'toggleInspector', target: splitView } as const;
  const menus: Record<string, readonly MenuEntry[]> = {
    File: [
      { id: 'new', title: 'New', action: 'newDiagram' },
      { id: 'open', title: 'Open…', action: 'openDiagram', shortcut: 'Mod+O' },
      { id: 'save', title: 'Save a Copy', action: 'saveDiagram', shortcut: 'Mod+S' },
    ],
    Edit: [
      { id: 'undo', title: 'Undo', action: 'undo', shortcut: 'Mod+Z' },
      { id: 'redo', title: 'Redo', action: 'redo', shortcut: 'Mod+Shift+Z' },
      'separator',
      { id: 'selectAll', title: 'Select All', action: 'selectAll', shortcut: 'Mod+A' },
    ],
    Insert: inserts.map((item) => ({ ...item, title: KINDS[item.id] })),
    Shape: SHAPE_ITEMS,
    View: [
      { id: 'in', title: 'Zoom In', action: 'zoomIn', shortcut: 'Mod+=' },
      { id: 'out', title: 'Zoom Out', action: 'zoomOut', shortcut: 'Mod+-' },
      { id: 'actual', title: 'Actual Size', action: 'zoomToActualSize', shortcut: 'Mod+0' },
      { id: 'fit', title: 'Zoom to Fit', action: 'zoomToFit', shortcut: 'Mod+9' },
      'separator',
      { ...inspector, title: 'Inspector' },
    ],
  };
  return [
    new MenuBar({
      menus: Object.entries(menus).map(([title, items]) => new Menu({ title, items })),
    }),
    new Toolbar({
      accessibilityLabel: 'Diagram',
      displayMode: 'icon',
      items: [
        ...inserts.map((item) => ({ ...item, label: `Add ${KINDS[item.id]}` })),
        Toolbar.fixedSpace(),
        { id: 'connect', label: 'Connect', icon: Link, action: 'connect' },
        { id: 'delete', label: 'Delete', icon: Trash, action: 'deleteShapes' },
        Toolbar.fixedSpace(),
        { id: 'undo', label: 'Undo', icon: Undo2, action: 'undo' },
        { id: 'redo', label: 'Redo', icon: Redo2, action: 'redo' },
        Toolbar.flexibleSpace(),
        { id: 'out', label: 'Zoom Out', icon: ZoomOut, action: 'zoomOut' },
        { id: 'zoom', view: zoomLabel },
        { id: 'in', label: 'Zoom In', icon: ZoomIn, action: 'zoomIn' },
        { id: 'fit', label: 'Zoom to Fit', icon: Maximize, action: 'zoomToFit' },
        Toolbar.trackingSeparator({ id: 'edge', splitView }),
        Toolbar.flexibleSpace(),
        { ...inspector, label: 'Inspector', icon: PanelRight },
      ],
    }),
  ];
}
