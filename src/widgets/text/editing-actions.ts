import type { Direction } from '../../core/geometry.js';
import type { ActionHandlers } from '../../input/actions.js';
import { computed } from '../../model/signals.js';
import type { TextEditor, TextHeading, TextUnit } from '../../text/text-editor.js';
import type { MenuItem } from '../../view/menu-model.js';
import { toolkitText } from '../../view/toolkit-text.js';
import type { View } from '../../view/view.js';
import { Menu } from '../menu/menu.js';

const SHORTCUTS = {
  undo: 'Mod+Z',
  redo: 'Mod+Shift+Z',
  cut: 'Mod+X',
  copy: 'Mod+C',
  paste: 'Mod+V',
  selectAll: 'Mod+A',
};

/** The context menu of a view's text. Each item's id is the name of its action. */
export function editingMenu(view: View): Menu {
  const item = (action: keyof typeof SHORTCUTS): MenuItem => ({
    id: action,
    title: computed(() => toolkitText(view, `praline.${action}`)),
    action,
    target: view,
    shortcut: SHORTCUTS[action],
  });
  return new Menu({
    title: computed(() => toolkitText(view, 'praline.edit')),
    items: [
      item('undo'),
      item('redo'),
      'separator',
      item('cut'),
      item('copy'),
      item('paste'),
      'separator',
      item('selectAll'),
    ],
  });
}

/** What the editing commands act on. */
export interface EditingTarget {
  readonly isEditable: boolean;
  readonly direction: Direction;
  readonly canUndo: boolean;
  readonly canRedo: boolean;
  readonly hasSelection: boolean;
  copy(thenDeletes: boolean): void;
  paste(): void;
  edit(change: (editor: TextEditor) => void): void;
}

/** The commands of a single-line editor. Left and right follow the direction of the line. */
export function editingActions(target: EditingTarget): ActionHandlers {
  const headingOf = (way: TextHeading | 'left' | 'right'): TextHeading => {
    if (way !== 'left' && way !== 'right') return way;
    return (way === 'right') === (target.direction === 'ltr') ? 'forward' : 'backward';
  };
  const motions = {
    Left: ['left', 'grapheme'],
    Right: ['right', 'grapheme'],
    WordLeft: ['left', 'word'],
    WordRight: ['right', 'word'],
    ToLineStart: ['backward', 'line'],
    ToLineEnd: ['forward', 'line'],
    ToDocumentStart: ['backward', 'line'],
    ToDocumentEnd: ['forward', 'line'],
  } as const;
  const moves = Object.entries(motions).flatMap(([name, [way, unit]]) =>
    ['move', 'select'].map((verb) => [
      verb + name,
      () => target.edit((editor) => editor.move(headingOf(way), unit, verb === 'select')),
    ]),
  );
  const deletion = (heading: TextHeading, unit: TextUnit): ActionHandlers['deleteForward'] => ({
    isEnabled: () => target.isEditable,
    perform: () => target.edit((editor) => editor.delete(heading, unit)),
  });
  return {
    ...(Object.fromEntries(moves) as ActionHandlers),
    deleteBackward: deletion('backward', 'grapheme'),
    deleteForward: deletion('forward', 'grapheme'),
    deleteWordBackward: deletion('backward', 'word'),
    deleteWordForward: deletion('forward', 'word'),
    deleteToLineStart: deletion('backward', 'line'),
    deleteToLineEnd: deletion('forward', 'line'),
    selectAll: () =>
      target.edit((editor) => editor.select({ anchor: 0, focus: editor.state.value.length })),
    cut: {
      isEnabled: () => target.hasSelection && target.isEditable,
      perform: () => target.copy(true),
    },
    copy: { isEnabled: () => target.hasSelection, perform: () => target.copy(false) },
    paste: { isEnabled: () => target.isEditable, perform: () => target.paste() },
    undo: {
      isEnabled: () => target.canUndo,
      perform: () => target.edit((editor) => editor.undo()),
    },
    redo: {
      isEnabled: () => target.canRedo,
      perform: () => target.edit((editor) => editor.redo()),
    },
  };
}
