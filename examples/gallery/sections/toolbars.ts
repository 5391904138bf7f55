import {
  ArrowDownAZ,
  FilePlus,
  FolderOpen,
  LayoutGrid,
  List,
  Printer,
  Share,
  Star,
  Trash,
  ZoomIn,
  ZoomOut,
} from 'lucide';
import {
  Label,
  Menu,
  SegmentedControl,
  Toolbar,
  type ToolbarEntry,
  type ToolbarOptions,
  type View,
} from 'praline-ui';
import { captioned, type Section } from '../parts.js';

const files = (): ToolbarEntry[] => [
  { id: 'new', label: 'New', icon: FilePlus, isRemovable: false },
  { id: 'open', label: 'Open', icon: FolderOpen },
  Toolbar.fixedSpace(),
  { id: 'delete', label: 'Delete', icon: Trash, isEnabled: false },
];

const viewing = (): ToolbarEntry[] => [
  { id: 'star', label: 'Starred', icon: Star, type: 'toggle', isChecked: true },
  {
    id: 'zoom',
    label: 'Zoom',
    items: [
      { id: 'out', label: 'Zoom out', icon: ZoomOut },
      { id: 'in', label: 'Zoom in', icon: ZoomIn },
    ],
  },
  {
    id: 'arrangement',
    label: 'View',
    view: new SegmentedControl({
      segments: [
        { icon: List, toolTip: 'List' },
        { icon: LayoutGrid, toolTip: 'Grid' },
      ],
      selectedIndex: 0,
    }),
  },
  {
    id: 'sort',
    label: 'Sort',
    icon: ArrowDownAZ,
    menu: new Menu({
      title: 'Sort',
      items: ['Name', 'Date'].map((title) => ({ id: title, title })),
    }),
  },
];

const search = (): ToolbarEntry[] => [
  Toolbar.flexibleSpace(),
  Toolbar.searchItem({ id: 'search' }),
];

function toolbar(caption: string, options: ToolbarOptions): View {
  const look = { accessibilityLabel: caption, borderColor: 'separator', cornerRadius: 6 };
  return captioned(caption, new Toolbar({ ...look, ...options }));
}

export const section: Section = {
  title: 'Toolbars',
  build: () => [
    toolbar('Icons and labels. Its context menu customises it', {
      allowsCustomization: true,
      items: [
        ...files(),
        { id: 'print', label: 'Print', icon: Printer, isInDefaultSet: false },
        { id: 'share', label: 'Share', icon: Share, isInDefaultSet: false },
        ...search(),
      ],
    }),
    toolbar('Icons: a toggle, a group, segments and a menu', {
      displayMode: 'icon',
      items: [...viewing(), ...search()],
    }),
    toolbar('Labels, and a centred item', {
      displayMode: 'label',
      items: [
        ...files(),
        {
          id: 'title',
          view: new Label({ text: 'Orders', font: { weight: 600 } }),
          isCentered: true,
        },
        { id: 'share', label: 'Share', icon: Share },
      ],
    }),
    toolbar('Too narrow for its items', {
      layout: { width: 340 },
      items: [...files(), ...viewing(), ...search()],
    }),
  ],
};
