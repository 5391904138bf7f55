import type { EditKind, TextState } from '../text/text-editor.js';

/**
 * A view that takes typed text. The host keeps a real, invisible input element in step with it,
 * which is what input methods, dictation, autofill and the clipboard talk to.
 */
export interface TextInputClient {
  state(): TextState;
  /** Receives the element's state after the user has changed it. */
  apply(state: TextState, kind: EditKind): void;
}
