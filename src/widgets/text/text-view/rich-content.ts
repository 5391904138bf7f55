import type { TextRange } from '../../../core/geometry.js';
import type { ClipboardContent } from '../../../input/text-input.js';
import type { EditKind } from '../../../text/editing/edit-history.js';
import type { TextSelection } from '../../../text/editing/selection.js';
import type { TextEditor } from '../../../text/editing/text-editor.js';
import { passageOf, withLineFeeds, type Passage } from '../../../text/rich/paragraph.js';
import { insertWithin, type LengthLimit } from '../control/length-limit.js';
import type { InputKind, TextContent } from '../control/strategies.js';

/** Past this many characters a copy is plain text. */
const LONGEST_RICH_COPY = 2 ** 21;

interface RichSettings extends LengthLimit {
  readonly allowsFormatting: boolean;
}

/** Paragraphs with formatting. CRLF and CR become LF on the way in. */
export class RichContent implements TextContent {
  readonly kind: InputKind = 'lines';
  readonly properties: readonly string[] = ['value', 'richText'];
  readonly #editor: TextEditor;
  readonly #settings: RichSettings;

  constructor(editor: TextEditor, settings: RichSettings) {
    this.#editor = editor;
    this.#settings = settings;
  }

  get keepsFormatting(): boolean {
    return this.#settings.allowsFormatting;
  }

  passageFor(value: string): Passage {
    return passageOf(withLineFeeds(value));
  }

  insert(
    range: TextRange,
    content: string | Passage,
    kind: EditKind,
    selection?: TextSelection,
  ): void {
    insertWithin(this.#settings, this.#editor, range, content, kind, selection);
  }

  paste({ text, passage }: ClipboardContent): void {
    this.insert(this.#editor.range, passage ?? withLineFeeds(text), 'other');
  }

  copySelection(): ClipboardContent {
    const { storage, range } = this.#editor;
    const isRich = this.keepsFormatting && range.end - range.start <= LONGEST_RICH_COPY;
    return { text: storage.textIn(range), passage: isRich ? storage.passageIn(range) : undefined };
  }
}
