import {
  Bold,
  Download,
  FolderPlus,
  Highlighter,
  Italic,
  PanelLeft,
  Redo2,
  RemoveFormatting,
  Settings,
  SquarePen,
  Strikethrough,
  Trash,
  Underline,
  Undo2,
  Zap,
} from 'lucide';
import { Toolbar, type Icon, type SplitView, type ToolbarButtonItem } from 'praline-ui';
import type { Command } from './commands.js';
import type { Library } from './library.js';
import { preferences } from './preferences.js';
import { strings } from './strings.js';

const button = (command: Command, icon: Icon): ToolbarButtonItem => ({
  id: command,
  label: strings.localized(command),
  icon,
  action: command,
});

const toggle = (command: Command, icon: Icon): ToolbarButtonItem => ({
  ...button(command, icon),
  type: 'toggle',
});

/** It has a section over each of the three panes. */
export function createToolbar(library: Library, splitView: SplitView): Toolbar {
  const extras = [
    toggle('toggleStrikeThrough', Strikethrough),
    button('clearFormatting', RemoveFormatting),
    button('undo', Undo2),
    button('redo', Redo2),
    button('download', Download),
    button('preferences', Settings),
  ];
  return new Toolbar({
    accessibilityLabel: strings.localized('notes'),
    displayMode: 'icon',
    allowsCustomization: true,
    savedState: preferences.property('toolbar'),
    items: [
      { ...button('toggleSidebar', PanelLeft), target: splitView },
      Toolbar.flexibleSpace(),
      button('newFolder', FolderPlus),
      Toolbar.trackingSeparator({ id: 'foldersEdge', splitView, divider: 0 }),
      button('newNote', SquarePen),
      Toolbar.flexibleSpace(),
      button('deleteNote', Trash),
      Toolbar.trackingSeparator({ id: 'listEdge', splitView, divider: 1 }),
      {
        id: 'format',
        label: strings.localized('format'),
        items: [
          toggle('toggleBold', Bold),
          toggle('toggleItalic', Italic),
          toggle('toggleUnderline', Underline),
        ],
      },
      toggle('toggleHighlight', Highlighter),
      ...extras.map((extra) => ({ ...extra, isInDefaultSet: false })),
      Toolbar.flexibleSpace(),
      button('quickOpen', Zap),
      Toolbar.searchItem({
        id: 'search',
        accessibilityLabel: strings.localized('searchNotes'),
        value: library.query,
      }),
    ],
  });
}
