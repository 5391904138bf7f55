import type { TextEditor } from '../../../text/editing/text-editor.js';
import type { TextGeometry } from '../../../text/flow/placed-line.js';
import type { View } from '../../../view/tree/view.js';

export interface EditOptions {
  /** Whether the caret is scrolled into view afterward. True by default. */
  readonly reveals?: boolean;
}

/** Text that a part of a control can change for the user. */
export interface Editable {
  /** Read it at any time, but change it only inside `edit`. */
  readonly editor: TextEditor;
  /** Whether the user may change the text now. */
  readonly canEdit: boolean;
  /** Runs a change of text or selection, then shows and reports it. */
  edit(change: () => void, options?: EditOptions): void;
}

/** Where text is on the screen. */
export interface PlacedText {
  /** In the coordinates of `surface`. The control must be in a window. */
  readonly geometry: TextGeometry;
  /** The view that draws the text. */
  readonly surface: View;
}
