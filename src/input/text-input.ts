import type { Rect } from '../core/geometry.js';
import type { EditKind } from '../text/editing/edit-history.js';
import type { TextState } from '../text/editing/excerpt.js';
import type { Passage } from '../text/rich/paragraph.js';

/** Which soft keyboard shows, as in HTML. */
export type InputMode =
  'text' | 'numeric' | 'decimal' | 'tel' | 'email' | 'url' | 'search' | 'none';

export interface TextInputTraits {
  /** It never changes. */
  readonly kind: 'line' | 'lines' | 'secret';
  readonly inputMode: InputMode;
  readonly autocomplete: string;
  readonly enterKeyHint?: string;
}

export interface ClipboardContent {
  readonly text: string;
  /** The same text with its formatting, if it has any. */
  readonly passage?: Passage;
  /** The same text as rows of cells. `isText` keeps a spreadsheet from taking one for a number or a formula. */
  readonly cells?: readonly (readonly { readonly text: string; readonly isText: boolean }[])[];
}

/** A view that answers the browser's own clipboard events, which need no permission. */
export interface ClipboardClient {
  /** Null if there is nothing that may be copied. */
  copy(): ClipboardContent | null;
  /** Deletes the selection, which has been copied. */
  didCut(): void;
  /** `read` is asked for formatting only if the view can keep it. */
  paste(read: (withFormatting: boolean) => ClipboardContent): void;
}

/**
 * A view that takes typed text. The host keeps a real, invisible input element in step with it,
 * which is what input methods, dictation, autofill and the clipboard talk to.
 */
export interface TextInputClient extends ClipboardClient {
  traits(): TextInputTraits;
  /** Of a long text, only the part around the caret. */
  state(): TextState;
  /** Receives the element's state after the user has changed it. */
  apply(state: TextState, kind: EditKind): void;
  /** In the window. */
  caretRect(): Rect | null;
}
