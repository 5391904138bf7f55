import type { ActionHandler, ActionHandlers } from '../../../input/actions.js';
import {
  deleteAtCaret,
  moveCaret,
  type Heading,
  type TextUnit,
} from '../../../text/editing/motions.js';
import { CAN_EDIT, EDIT, EDITOR, GEOMETRY, INPUT, INPUT_KIND } from '../internal-keys.js';
import type { TextControl } from './text-control.js';

const MOTIONS: Record<string, readonly [Heading, TextUnit]> = {
  Left: ['left', 'grapheme'],
  Right: ['right', 'grapheme'],
  Up: ['backward', 'row'],
  Down: ['forward', 'row'],
  WordLeft: ['left', 'word'],
  WordRight: ['right', 'word'],
  ParagraphUp: ['backward', 'paragraph'],
  ParagraphDown: ['forward', 'paragraph'],
  ToLineStart: ['backward', 'line'],
  ToLineEnd: ['forward', 'line'],
  ToParagraphStart: ['backward', 'paragraphEdge'],
  ToParagraphEnd: ['forward', 'paragraphEdge'],
  ToDocumentStart: ['backward', 'document'],
  ToDocumentEnd: ['forward', 'document'],
};

/** The commands that every text control has. */
export function editingActions(control: TextControl): ActionHandlers {
  const { [EDITOR]: editor, [INPUT]: input } = control;
  const isEditable = (): boolean => control[CAN_EDIT];
  // Steps by word would give away the spaces in a secret.
  const allowed = (unit: TextUnit): TextUnit =>
    unit === 'word' && control[INPUT_KIND] === 'secret' ? 'document' : unit;
  const motion =
    (heading: Heading, unit: TextUnit, isExtending: boolean): ActionHandler =>
    () =>
      control[EDIT](() =>
        moveCaret(editor, control[GEOMETRY], heading, allowed(unit), isExtending),
      );
  const deletion = (isForward: boolean, unit: TextUnit): ActionHandler => ({
    isEnabled: isEditable,
    perform: () =>
      control[EDIT](() => deleteAtCaret(editor, control[GEOMETRY], isForward, allowed(unit))),
  });
  const moves = Object.entries(MOTIONS).flatMap(([name, [heading, unit]]) => [
    [`move${name}`, motion(heading, unit, false)],
    [`select${name}`, motion(heading, unit, true)],
  ]);
  const pageMotion =
    (heading: Heading, isExtending: boolean): ActionHandler =>
    () =>
      control[EDIT](() => {
        const { [GEOMETRY]: geometry } = control;
        const from = editor.selection;
        moveCaret(editor, geometry, heading, 'page', isExtending);
        if (control.isFirstResponder) geometry.turnPage?.(from, editor.selection);
      });
  const paging: ActionHandlers = {
    pageUp: pageMotion('backward', false),
    pageDown: pageMotion('forward', false),
    selectPageUp: pageMotion('backward', true),
    selectPageDown: pageMotion('forward', true),
  };
  return {
    ...(Object.fromEntries(moves) as ActionHandlers),
    ...(control[INPUT_KIND] === 'lines' ? paging : {}),
    deleteBackward: deletion(false, 'grapheme'),
    deleteForward: deletion(true, 'grapheme'),
    deleteWordBackward: deletion(false, 'word'),
    deleteWordForward: deletion(true, 'word'),
    deleteToLineStart: deletion(false, 'line'),
    deleteToLineEnd: deletion(true, 'line'),
    selectAll: () => control.selectAll(),
    cut: {
      isEnabled: () => input.canCopy && isEditable(),
      perform: () => input.copyByCommand(true),
    },
    copy: { isEnabled: () => input.canCopy, perform: () => input.copyByCommand(false) },
    paste: { isEnabled: isEditable, perform: () => input.pasteByCommand() },
    undo: {
      isEnabled: () => isEditable() && editor.history.canUndo,
      perform: () => control[EDIT](() => editor.undo()),
    },
    redo: {
      isEnabled: () => isEditable() && editor.history.canRedo,
      perform: () => control[EDIT](() => editor.redo()),
    },
  };
}
