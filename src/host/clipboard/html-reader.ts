import { PLAIN, type ParagraphStyle, type TextAttributes } from '../../text/rich/attributes.js';
import { paragraphOf, type Paragraph, type Passage, type Run } from '../../text/rich/paragraph.js';
import { nestsDeeperThan } from './html-depth.js';
import { attributesWithin, styleWithin } from './html-styles.js';

/** Browsers themselves flatten what lies deeper. */
const MOST_LEVELS = 512;

const UNSEEN =
  /^(script|style|title|template|noscript|iframe|object|svg|select|video|audio|canvas)$/;
const BLOCK =
  /^(p|div|h[1-6]|li|[uod]l|d[td]|pre|blockquote|table|tr|caption|hr|section|article|header|footer|main|nav|aside|figure|figcaption|address)$/;

/** What text takes from the elements around it. */
interface Context {
  readonly attributes: TextAttributes;
  readonly style: ParagraphStyle;
  readonly keepsSpaces: boolean;
  /** Blocks in a table's cell must not break its row. */
  readonly isInCell: boolean;
}

/** Gathers text into paragraphs, collapsing spaces as HTML does. */
class PassageBuilder {
  readonly paragraphs: Paragraph[] = [];
  #text = '';
  #runs: Run[] = [];
  /** A collapsed space counts only once more text follows it on its line. */
  #space: TextAttributes | null = null;
  #takesSpace = false;
  /** A list item's mark, which waits for the item's first text. */
  mark = '';

  add(source: string, { attributes, style, keepsSpaces }: Context): void {
    for (const [index, part] of source.split(keepsSpaces ? /\r?\n|\r/ : /[ \t\r\n\f]+/).entries()) {
      if (index > 0 && keepsSpaces) this.endParagraph(style, true);
      else if (index > 0 && this.#takesSpace) this.#space ??= attributes;
      if (!part) continue;
      if (this.mark) this.#append(this.mark, PLAIN);
      if (this.#space) this.#append(' ', this.#space);
      this.#append(part, attributes);
      this.#takesSpace = true;
    }
  }

  addTab(): void {
    this.#append('\t', PLAIN);
    this.#takesSpace = false;
  }

  endParagraph(style: ParagraphStyle, evenIfEmpty: boolean): void {
    if (this.#text || evenIfEmpty) this.paragraphs.push(paragraphOf(this.#text, this.#runs, style));
    [this.#text, this.#runs, this.#space, this.#takesSpace] = ['', [], null, false];
  }

  #append(text: string, attributes: TextAttributes): void {
    this.#text += text;
    this.#runs.push({ length: text.length, attributes });
    [this.mark, this.#space] = ['', null];
  }
}

/**
 * The text and formatting of some HTML, or null if it has no text or is nested too deeply. It is parsed
 * into a document with no window, where no script runs and nothing loads, and only strings and numbers
 * are taken from there.
 */
export function readHtml(html: string, document: Document): Passage | null {
  if (nestsDeeperThan(html, MOST_LEVELS)) return null;
  const builder = new PassageBuilder();
  // A content security policy can keep the parsed elements' own styles empty.
  const { style: css } = document.createElement('span');

  function visit(node: Node, outer: Context, position: number): void {
    if (node.nodeType === Node.TEXT_NODE) return builder.add(node.textContent ?? '', outer);
    if (node.nodeType !== Node.ELEMENT_NODE) return;
    const element = node as Element;
    const tag = element.localName;
    css.cssText = element.getAttribute('style') ?? '';
    if (UNSEEN.test(tag) || css.display === 'none' || element.hasAttribute('hidden')) return;
    const isCell = tag === 'td' || tag === 'th';
    const isBlock = BLOCK.test(tag);
    const context: Context = {
      attributes: attributesWithin(element, css, outer.attributes),
      style: isBlock ? styleWithin(element, css, outer.style) : outer.style,
      keepsSpaces: /^(pre|break)/.test(css.whiteSpace) || tag === 'pre' || outer.keepsSpaces,
      isInCell: isCell || outer.isInCell,
    };
    const breakLine = (style: ParagraphStyle, evenIfEmpty: boolean): void =>
      outer.isInCell && tag !== 'tr'
        ? builder.add(' ', { ...outer, keepsSpaces: false })
        : builder.endParagraph(style, evenIfEmpty);

    if (isBlock || tag === 'br') breakLine(outer.style, !isBlock);
    if (isCell && position > 1) builder.addTab();
    if (tag === 'li')
      builder.mark = element.parentElement?.localName === 'ol' ? `${position}. ` : '• ';
    let count = 0;
    for (const child of element.childNodes)
      visit(child, context, child.nodeType === Node.ELEMENT_NODE ? ++count : 0);
    if (isBlock) breakLine(context.style, false);
  }

  const { body } = new DOMParser().parseFromString(html, 'text/html');
  visit(body, { attributes: PLAIN, style: PLAIN, keepsSpaces: false, isInCell: false }, 1);
  builder.endParagraph(PLAIN, false);
  return builder.paragraphs.some(({ text }) => text) ? builder.paragraphs : null;
}
