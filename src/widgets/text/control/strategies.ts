// The three ways in which one kind of text control differs from another.
import type { TextRange } from '../../../core/geometry.js';
import type { ActionHandlers, ActionName } from '../../../input/actions.js';
import type { ClipboardContent, TextInputTraits } from '../../../input/text-input.js';
import type { EditKind } from '../../../text/editing/edit-history.js';
import type { TextSelection } from '../../../text/editing/selection.js';
import type { TextChange } from '../../../text/editing/text-editor.js';
import type { Passage } from '../../../text/rich/paragraph.js';
import type { PlacedText } from './editable.js';

export type InputKind = TextInputTraits['kind'];

/** What a control holds, and how text gets in and out: a plain line, tokens or formatted text. */
export interface TextContent {
  readonly kind: InputKind;
  /** The control's properties that are a form of the text. Bindings leave them alone during editing. */
  readonly properties: readonly string[];
  /** Whether pasted text keeps its formatting. */
  readonly keepsFormatting: boolean;
  /** Converts a `value` that the program has set. */
  passageFor(value: string): Passage;
  /** Takes what the user has entered, once no input method is composing it. Call it inside an edit. */
  insert(
    range: TextRange,
    content: string | Passage,
    kind: EditKind,
    selection?: TextSelection,
  ): void;
  /** Replaces the selection. Call it inside an edit. */
  paste(content: ClipboardContent): void;
  copySelection(): ClipboardContent;
}

/** How a control shows its text: on one line, wrapped, or in a scroll view. It never changes the text. */
export interface TextPresenter extends PlacedText {
  /** Whether the selection shows, and actions work on it, while the focus is elsewhere. */
  readonly keepsSelection: boolean;
  /** Runs in the middle of a change, so it must only mark the layout as stale. */
  textDidChange?(change: TextChange): void;
  /** Redraws the text, its selection and its caret in the next frame. */
  invalidateText(): void;
  revealCaret(): void;
}

/** A feature that a control adds, such as validation. Behaviours are called in the order they were added. */
export interface TextBehaviour {
  enterKeyHint?(): string | undefined;
  /** Is asked once, when an action is first looked up. */
  actions?(): ActionHandlers;
  /** Sees a key's command before any action does, the last added first. Returns whether it is used up. */
  takeCommand?(command: ActionName): boolean;
  /** Runs after any change of text or selection, before bindings see it. */
  stateDidChange?(isReset: boolean): void;
  /** Runs after the program has replaced all of the text. */
  didReset?(): void;
  /** Runs after the user has changed the text, before any `didEdit`. */
  willReportEdit?(): void;
  /** Runs after the user has changed the text. This is where notifications are emitted. */
  didEdit?(): void;
  /** Runs when Enter is pressed in a field, and when its editing ends. */
  finishEntry?(): void;
}
