import { aFunction, anObject, type Check } from '../core/checks.js';
import type { Rect } from '../core/geometry.js';
import type { EditKind } from '../text/editing/edit-history.js';
import type { TextState } from '../text/editing/excerpt.js';
import type { Passage } from '../text/rich/paragraph.js';
import type { RichText } from '../text/rich/rich-text.js';

/** Which soft keyboard shows, as in HTML. */
export type InputMode =
  'text' | 'numeric' | 'decimal' | 'tel' | 'email' | 'url' | 'search' | 'none';

/** The kind of input element that stands behind a view. The last three are as in HTML. */
export interface TextInputTraits {
  /** An `<input>`, a `<textarea>` or a password field. It must never change. */
  readonly kind: 'line' | 'lines' | 'secret';
  readonly inputMode?: InputMode;
  readonly autocomplete?: string;
  readonly enterKeyHint?: string;
}

/** What is copied or pasted. */
export interface ClipboardContent {
  readonly text: string;
  /** The same text with its formatting, if it has any. */
  readonly richText?: RichText;
  /** For copying, the same text as rows of cells. `isText` keeps a spreadsheet from taking one for a number or a formula. */
  readonly cells?: readonly (readonly { readonly text: string; readonly isText: boolean }[])[];
  /** @internal `richText` as the text engine keeps it, which saves converting a long text twice. */
  readonly passage?: Passage;
}

/** A view that answers the browser's own clipboard events, which need no permission. */
export interface ClipboardClient {
  /** Null if there is nothing that may be copied. */
  copy(): ClipboardContent | null;
  /** Deletes the selection, which has been copied. Without it, Cut only copies. */
  didCut?(): void;
  /** Call `read` at once. Ask it for formatting only if the view can keep it. */
  paste?(read: (withFormatting: boolean) => ClipboardContent): void;
}

/**
 * A view that takes typed text. The host keeps a real, invisible input element in step with it,
 * which is what input methods, dictation, autofill and the clipboard talk to.
 */
export interface TextInputClient extends ClipboardClient {
  traits(): TextInputTraits;
  /** What the element is to hold. Of a long text, give only the part around the caret. */
  state(): TextState;
  /**
   * Receives the element's state after the user has changed it. While it has a `composition`,
   * `state` must give the same value back, or the input method is interrupted.
   */
  apply(state: TextState, kind: EditKind): void;
  /** In window coordinates. An input method's candidates show there. */
  caretRect(): Rect | null;
}

function withMethods<Client>(...names: readonly (keyof Client & string)[]): Check<Client> {
  return (value, what) => {
    const client: Record<string, unknown> = anObject(value, what);
    for (const name of names) aFunction(client[name], () => `${what()}.${name}`);
    return value as Client;
  };
}

export const aClipboardClient = withMethods<ClipboardClient>('copy');
export const aTextInputClient = withMethods<TextInputClient>(
  'traits',
  'state',
  'apply',
  'caretRect',
  'copy',
);
