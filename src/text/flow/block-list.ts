import type { TextRange } from '../../core/geometry.js';
import { firstIndexWhere } from '../../core/sorted.js';
import { resolveLevels } from '../bidi.js';
import type { TextChange } from '../editing/text-editor.js';
import type { TextStorage } from '../editing/text-storage.js';
import { PLAIN } from '../rich/attributes.js';
import { sliceParagraph } from '../rich/paragraph.js';
import { segmentAt } from '../segments.js';
import { layoutParagraph, type FlowSettings, type LineBox } from './paragraph-layout.js';
import type { PlacedLine } from './placed-line.js';

/** A paragraph, or a piece of a long one, that has been laid out. */
export interface Block {
  start: number;
  /** With the line feed, if the block ends its paragraph. */
  readonly length: number;
  readonly endsParagraph: boolean;
  readonly lines: readonly LineBox[];
  readonly height: number;
  top: number;
  /** The lines, where they last lay. */
  placed: readonly PlacedLine[] | null;
}

/** A paragraph of twice this length or more is laid out in pieces, each of which starts a line. */
const PIECE_LENGTH = 4096;
const MOST_BLOCKS = 400;

/** Of a font's size, for the mean character. */
const CHARACTER_WIDTH = 0.5;

/** The piece of a paragraph's text that holds an offset. Pieces end after a space where one is near. */
function pieceAt(text: string, offset: number): TextRange {
  const count = Math.max(1, Math.floor(text.length / PIECE_LENGTH));
  const edge = (index: number): number => {
    if (index === 0 || index === count) return index && text.length;
    const from = index * PIECE_LENGTH;
    const near = text.slice(from, from + 128);
    return from + (near.indexOf(' ') + 1 || segmentAt(near, 64, 'grapheme').start);
  };
  let index = Math.min(Math.floor(offset / PIECE_LENGTH), count - 1);
  if (offset < edge(index)) index--;
  return { start: edge(index), end: edge(index + 1) };
}

/** The blocks of a text that have been asked for. The heights of the gaps between them are guessed. */
export class BlockList {
  /** Grows whenever blocks come or go. */
  revision = 0;
  readonly #storage: TextStorage;
  readonly #settings: FlowSettings;
  #blocks: Block[] = [];
  #lastFound = 0;
  /** Null while the blocks' tops are out of date. */
  #height: number | null = null;

  constructor(storage: TextStorage, settings: FlowSettings) {
    this.#storage = storage;
    this.#settings = settings;
  }

  get height(): number {
    return this.#height ?? this.#stack();
  }

  topOf(block: Block): number {
    if (this.#height === null) this.#stack();
    return block.top;
  }

  /** Laying a block out can move those after it. */
  blockAt(offset: number): Block {
    const blocks = this.#blocks;
    // Blocks are mostly asked for in their order, so the search starts at the last one found.
    let index = Math.min(this.#lastFound, blocks.length);
    while (index > 0 && blocks[index - 1].start + blocks[index - 1].length > offset) index--;
    while (index < blocks.length && blocks[index].start + blocks[index].length <= offset) index++;
    this.#lastFound = index;
    if (blocks[index]?.start <= offset) return blocks[index];
    const block = this.#layOut(offset);
    blocks.splice(index, 0, block);
    this.#didChange();
    return block;
  }

  /** An offset in what is at a height, or is guessed to be. */
  offsetNear(y: number): number {
    const { height } = this;
    const blocks = this.#blocks;
    const index = firstIndexWhere(blocks.length, (at) => blocks[at].top + blocks[at].height > y);
    const [above, below]: (Block | undefined)[] = [blocks[index - 1], blocks[index]];
    const lerp = (from: number, to: number, top: number, bottom: number): number =>
      Math.min(
        this.#storage.length,
        from + Math.floor(((to - from) * (y - top)) / (bottom - top || 1)),
      );
    if (below && below.top <= y)
      return lerp(below.start, below.start + below.length, below.top, below.top + below.height);
    return lerp(
      above ? above.start + above.length : 0,
      below?.start ?? this.#storage.length,
      above ? above.top + above.height : 0,
      below?.top ?? height,
    );
  }

  textDidChange({ start, removed, inserted }: TextChange): void {
    const blocks = this.#blocks;
    const first = firstIndexWhere(blocks.length, (at) => blocks[at].start >= start);
    const next = firstIndexWhere(blocks.length, (at) => blocks[at].start > start + removed);
    blocks.splice(first, next - first);
    for (let at = first; at < blocks.length; at++) blocks[at].start += inserted - removed;
    this.#didChange();
  }

  /** Forgets blocks that are far from an offset, once there are many. */
  trim(offset: number): void {
    const blocks = this.#blocks;
    if (blocks.length <= MOST_BLOCKS) return;
    const index = firstIndexWhere(blocks.length, (at) => blocks[at].start >= offset);
    this.#blocks = blocks.slice(Math.max(0, index - MOST_BLOCKS / 8), index + MOST_BLOCKS / 2);
    this.#didChange();
  }

  #didChange(): void {
    this.#height = null;
    this.revision++;
  }

  #layOut(offset: number): Block {
    const { start: origin, paragraph } = this.#storage.locate(offset);
    const { start, end } = pieceAt(paragraph.text, offset - origin);
    let piece = sliceParagraph(paragraph, start, end);
    if (start > 0) {
      const wanted = piece.style.direction ?? this.#settings.style.direction ?? 'auto';
      const { base } = resolveLevels(
        paragraph.text.slice(0, PIECE_LENGTH),
        wanted,
        this.#settings.direction,
      );
      piece = {
        ...piece,
        style: { ...piece.style, firstLineIndent: 0, direction: base % 2 ? 'rtl' : 'ltr' },
      };
    }
    const lines = layoutParagraph(piece, this.#settings);
    const height = lines.reduce((sum, line) => sum + line.height, 0);
    const endsParagraph = end === paragraph.text.length;
    const length = end - start + Number(endsParagraph);
    return { start: origin + start, length, endsParagraph, lines, height, top: 0, placed: null };
  }

  #stack(): number {
    let offset = 0;
    let y = 0;
    for (const block of this.#blocks) {
      block.top = offset < block.start ? y + this.#guessHeight(offset, block.start) : y;
      y = block.top + block.height;
      offset = block.start + block.length;
    }
    return (this.#height = y + this.#guessHeight(offset, this.#storage.length + 1));
  }

  #guessHeight(start: number, end: number): number {
    if (start >= end) return 0;
    const { width, style } = this.#settings;
    const font = this.#settings.fontFor(PLAIN);
    const count = this.#storage.locate(end - 1).index - this.#storage.locate(start).index + 1;
    const filled = ((end - start) * font.size * CHARACTER_WIDTH) / Math.max(width, font.size);
    const lines = filled <= count ? count : Math.round(filled + count / 2);
    return lines * (font.lineHeight + (style.lineSpacing ?? 0));
  }
}
