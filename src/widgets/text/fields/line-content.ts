import type { TextRange } from '../../../core/geometry.js';
import type { ClipboardContent } from '../../../input/text-input.js';
import type { EditKind } from '../../../text/editing/edit-history.js';
import type { TextSelection } from '../../../text/editing/selection.js';
import type { TextEditor } from '../../../text/editing/text-editor.js';
import { passageOf, requireRoom, type Passage } from '../../../text/rich/paragraph.js';
import { insertWithin, type LengthLimit } from '../control/length-limit.js';
import type { InputKind, TextContent } from '../control/strategies.js';

const PROPERTIES = ['value'];

/** Plain text into which the user can put no line break. */
export class LineContent implements TextContent {
  readonly kind: InputKind;
  readonly properties: readonly string[] = PROPERTIES;
  readonly keepsFormatting: boolean = false;
  protected readonly editor: TextEditor;
  readonly #limit: LengthLimit;

  constructor(editor: TextEditor, limit: LengthLimit, kind: InputKind = 'line') {
    this.editor = editor;
    this.#limit = limit;
    this.kind = kind;
  }

  passageFor(value: string): Passage {
    return passageOf(value);
  }

  insert(
    range: TextRange,
    content: string | Passage,
    kind: EditKind,
    selection?: TextSelection,
  ): void {
    insertWithin(this.#limit, this.editor, range, content, kind, selection);
  }

  /** As in a browser's field, line breaks become spaces, and those at the end go. */
  paste({ text }: ClipboardContent): void {
    requireRoom(text.length);
    let end = text.length;
    while (end > 0 && '\r\n'.includes(text[end - 1])) end--;
    this.insert(this.editor.range, text.slice(0, end).replace(/\r\n?|\n/g, ' '), 'other');
  }

  copySelection(): ClipboardContent {
    return { text: this.editor.storage.textIn(this.editor.range) };
  }
}
