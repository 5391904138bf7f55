import type { TextRange } from '../../core/geometry.js';
import {
  lengthOf,
  passageOf,
  plainTextOf,
  sliceParagraph,
  type Paragraph,
  type Passage,
} from '../rich/paragraph.js';

/** A paragraph and its place. `end` is before its line feed. */
export interface Located extends TextRange {
  readonly index: number;
  readonly paragraph: Paragraph;
}

interface Chunk {
  readonly paragraphs: Passage;
  /** With a line feed after each paragraph. */
  readonly length: number;
}

const CHUNK_SIZE = 512;

/** Even chunks, so that one more paragraph in a full chunk leaves no tiny one. */
function chunksOf(passage: Passage): Chunk[] {
  const count = Math.ceil(passage.length / CHUNK_SIZE);
  const edge = (index: number): number => Math.floor((index * passage.length) / count);
  return Array.from({ length: count }, (_, index) => {
    const paragraphs = passage.slice(edge(index), edge(index + 1));
    return { paragraphs, length: lengthOf(paragraphs) + 1 };
  });
}

/** The paragraphs of a text, kept in chunks so that an edit touches few of them. */
export class TextStorage {
  #chunks = chunksOf(passageOf(''));
  #length = 0;
  #paragraphCount = 1;
  #string: string | null = '';

  get length(): number {
    return this.#length;
  }

  get paragraphCount(): number {
    return this.#paragraphCount;
  }

  /** The paragraph that holds an offset, or the nearest one. */
  locate(offset: number): Located {
    const target = Math.min(offset, this.#length);
    let [start, index, at] = [0, 0, 0];
    for (; start + this.#chunks[at].length <= target; at++) {
      start += this.#chunks[at].length;
      index += this.#chunks[at].paragraphs.length;
    }
    for (let within = 0; ; within++) {
      const paragraph = this.#chunks[at].paragraphs[within];
      const end = start + paragraph.text.length;
      if (target <= end) return { index: index + within, start, end, paragraph };
      start = end + 1;
    }
  }

  /** The paragraphs that a range touches, whole. */
  paragraphsIn({ start, end }: TextRange): Paragraph[] {
    const [from, to] = [this.locate(start).index, this.locate(end).index + 1];
    const { first, last, skipped } = this.#chunksFor(from, to);
    return this.#flatten(first, last).slice(from - skipped, to - skipped);
  }

  passageIn({ start, end }: TextRange): Passage {
    const passage = this.paragraphsIn({ start, end });
    const last = passage.length - 1;
    passage[last] = sliceParagraph(passage[last], 0, end - this.locate(end).start);
    passage[0] = sliceParagraph(passage[0], start - this.locate(start).start, Infinity);
    return passage;
  }

  textIn(range: TextRange): string {
    return plainTextOf(this.passageIn(range));
  }

  /** Replaces whole paragraphs. */
  splice(index: number, count: number, passage: Passage): void {
    const { first, last, skipped } = this.#chunksFor(index, index + count);
    const old = this.#flatten(first, last);
    const at = index - skipped;
    const fresh = chunksOf(old.slice(0, at).concat(passage, old.slice(at + count)));
    this.#chunks = this.#chunks.slice(0, first).concat(fresh, this.#chunks.slice(last + 1));
    this.#length = this.#chunks.reduce((sum, { length }) => sum + length, -1);
    this.#paragraphCount += passage.length - count;
    this.#string = null;
  }

  toString(): string {
    return (this.#string ??= this.#chunks.map((chunk) => plainTextOf(chunk.paragraphs)).join('\n'));
  }

  /** The chunks that hold some paragraphs, and how many paragraphs come before those chunks. */
  #chunksFor(from: number, to: number): { first: number; last: number; skipped: number } {
    const size = (at: number): number => this.#chunks[at].paragraphs.length;
    let [first, skipped] = [0, 0];
    while (skipped + size(first) <= from) skipped += size(first++);
    let last = first;
    for (let reached = skipped + size(last); reached < to; reached += size(last)) last++;
    return { first, last, skipped };
  }

  #flatten(first: number, last: number): Passage {
    if (first === last) return this.#chunks[first].paragraphs;
    const paragraphs: Paragraph[] = [];
    for (let at = first; at <= last; at++) paragraphs.push(...this.#chunks[at].paragraphs);
    return paragraphs;
  }
}
