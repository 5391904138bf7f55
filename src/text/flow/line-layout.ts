import { clamp, type Rect } from '../../core/geometry.js';
import type { Excerpt } from '../editing/excerpt.js';
import type { TextEditor } from '../editing/text-editor.js';
import type { ResolvedFont } from '../resolved-font.js';
import { PLAIN } from '../rich/attributes.js';
import { paragraphOf } from '../rich/paragraph.js';
import { layoutParagraph, type FlowSettings, type LineBox } from './paragraph-layout.js';
import { PlacedLine, type TextGeometry } from './placed-line.js';

/** How a field shows its line. */
export interface LineSource {
  settings(): FlowSettings;
  rect(): Rect;
  /** How much of the spare room lies to the left of the text. */
  alignmentShare(): number;
  /** What shows for some text. It must have the same length. */
  display(text: string): string;
}

/** All of a text as one line, scrolled no further than keeps the caret in sight. Only its excerpt is shaped. */
export class LineLayout implements TextGeometry {
  readonly pageHeight: number = 0;
  readonly #editor: TextEditor;
  readonly #excerpt: Excerpt;
  readonly #source: LineSource;
  #shaped: { readonly key: string; readonly font: ResolvedFont; readonly box: LineBox } | null =
    null;
  /** From the left of the rectangle, to the left end of text that overflows it and to the caret. */
  #scroll: { readonly start: number; readonly text: number; readonly caret: number } | null = null;

  constructor(editor: TextEditor, excerpt: Excerpt, source: LineSource) {
    this.#editor = editor;
    this.#excerpt = excerpt;
    this.#source = source;
  }

  get visibleLines(): PlacedLine[] {
    return [this.lineAt()];
  }

  lineAt(): PlacedLine {
    const box = this.#box;
    const rect = this.#source.rect();
    const { start } = this.#excerpt.range;
    const y = rect.y + (rect.height - box.height) / 2;
    const range = this.#editor.wholeRange;
    const placedAt = (x: number): PlacedLine =>
      new PlacedLine(box, { x, y, offset: start, range, isWrapped: false, width: Infinity });
    const spare = rect.width - box.width;
    if (spare >= 0) {
      this.#scroll = null;
      return placedAt(rect.x + spare * this.#source.alignmentShare());
    }
    const caret = placedAt(0).caretX(this.#editor.selection.focus);
    const last = this.#scroll;
    let before = box.direction === 'rtl' ? spare : 0;
    if (last) before = last.start === start ? last.text : last.caret - caret;
    const text = clamp(clamp(before, -caret, rect.width - caret), spare, 0);
    this.#scroll = { start, text, caret: text + caret };
    return placedAt(rect.x + text);
  }

  lineAtY(): PlacedLine {
    return this.lineAt();
  }

  /** Shows the start of the line again, as a field does that is not being edited. */
  rewind(): void {
    this.#scroll = null;
  }

  get #box(): LineBox {
    const settings = this.#source.settings();
    const font = settings.fontFor(PLAIN);
    const text = this.#excerpt.text;
    const key = settings.direction + text;
    if (this.#shaped?.key !== key || this.#shaped.font !== font) {
      const shown = this.#source.display(text).replaceAll('\t', ' ');
      this.#shaped = {
        key,
        font,
        box: layoutParagraph(paragraphOf(shown, [], PLAIN), settings)[0],
      };
    }
    return this.#shaped.box;
  }
}
