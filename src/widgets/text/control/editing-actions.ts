import type { ActionHandler, ActionHandlers } from '../../../input/actions.js';
import {
  deleteAtCaret,
  moveCaret,
  type Heading,
  type TextUnit,
} from '../../../text/editing/motions.js';
import type { TextGeometry } from '../../../text/flow/placed-line.js';
import type { Editable } from './editable.js';
import type { InputKind } from './strategies.js';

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

interface ActionTarget extends Editable {
  readonly kind: InputKind;
  readonly geometry: TextGeometry;
  readonly view: { readonly isFirstResponder: boolean; selectAll(): void };
  readonly input: {
    readonly canCopy: boolean;
    copyByCommand(thenDeletes: boolean): void;
    pasteByCommand(): void;
  };
}

/** The commands that every text control has. */
export function editingActions(target: ActionTarget): ActionHandlers {
  const { editor, input, view } = target;
  const isEditable = (): boolean => target.canEdit;
  // Steps by word would give away the spaces in a secret.
  const allowed = (unit: TextUnit): TextUnit =>
    unit === 'word' && target.kind === 'secret' ? 'document' : unit;
  const motion =
    (heading: Heading, unit: TextUnit, isExtending: boolean): ActionHandler =>
    () =>
      target.edit(() => moveCaret(editor, target.geometry, heading, allowed(unit), isExtending));
  const deletion = (isForward: boolean, unit: TextUnit): ActionHandler => ({
    isEnabled: isEditable,
    perform: () =>
      target.edit(() => deleteAtCaret(editor, target.geometry, isForward, allowed(unit))),
  });
  const moves = Object.entries(MOTIONS).flatMap(([name, [heading, unit]]) => [
    [`move${name}`, motion(heading, unit, false)],
    [`select${name}`, motion(heading, unit, true)],
  ]);
  const pageMotion =
    (heading: Heading, isExtending: boolean): ActionHandler =>
    () =>
      target.edit(() => {
        const { geometry } = target;
        const from = editor.selection;
        moveCaret(editor, geometry, heading, 'page', isExtending);
        if (view.isFirstResponder) geometry.turnPage?.(from, editor.selection);
      });
  const paging: ActionHandlers = {
    pageUp: pageMotion('backward', false),
    pageDown: pageMotion('forward', false),
    selectPageUp: pageMotion('backward', true),
    selectPageDown: pageMotion('forward', true),
  };
  return {
    ...(Object.fromEntries(moves) as ActionHandlers),
    ...(target.kind === 'lines' ? paging : {}),
    deleteBackward: deletion(false, 'grapheme'),
    deleteForward: deletion(true, 'grapheme'),
    deleteWordBackward: deletion(false, 'word'),
    deleteWordForward: deletion(true, 'word'),
    deleteToLineStart: deletion(false, 'line'),
    deleteToLineEnd: deletion(true, 'line'),
    selectAll: () => view.selectAll(),
    cut: {
      isEnabled: () => input.canCopy && isEditable(),
      perform: () => input.copyByCommand(true),
    },
    copy: { isEnabled: () => input.canCopy, perform: () => input.copyByCommand(false) },
    paste: { isEnabled: isEditable, perform: () => input.pasteByCommand() },
    undo: {
      isEnabled: () => isEditable() && editor.history.canUndo,
      perform: () => target.edit(() => editor.undo()),
    },
    redo: {
      isEnabled: () => isEditable() && editor.history.canRedo,
      perform: () => target.edit(() => editor.redo()),
    },
  };
}
