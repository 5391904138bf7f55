import type { TextRange } from '../../core/geometry.js';
import { firstIndexWhere } from '../../core/sorted.js';
import {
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
  readonly paragraphs: Paragraph[];
  /** Where each paragraph starts within the chunk, and last the chunk's length with a final line feed. */
  readonly starts: Int32Array;
  /** The offset and the index of its first paragraph. */
  start: number;
  index: number;
}

const CHUNK_SIZE = 512;

/** Even chunks, so that one more paragraph in a full chunk leaves no tiny one. */
function chunksOf(passage: Passage): Chunk[] {
  const count = Math.ceil(passage.length / CHUNK_SIZE);
  const edge = (index: number): number => Math.floor((index * passage.length) / count);
  return Array.from({ length: count }, (_, index) => {
    const paragraphs = passage.slice(edge(index), edge(index + 1));
    const starts = new Int32Array(paragraphs.length + 1);
    paragraphs.forEach(({ text }, at) => (starts[at + 1] = starts[at] + text.length + 1));
    return { paragraphs, starts, start: 0, index: 0 };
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
    const chunk = this.#chunks[this.#chunkAt('start', offset)];
    const { paragraphs, starts } = chunk;
    const local = offset - chunk.start;
    const within = firstIndexWhere(paragraphs.length - 1, (at) => starts[at + 1] > local);
    const paragraph = paragraphs[within];
    const start = chunk.start + starts[within];
    return { index: chunk.index + within, start, end: start + paragraph.text.length, paragraph };
  }

  /** The paragraphs that a range touches, whole. */
  paragraphsIn({ start, end }: TextRange): Paragraph[] {
    return this.#slice(this.locate(start).index, this.locate(end).index + 1);
  }

  passageIn({ start, end }: TextRange): Passage {
    const first = this.locate(start);
    const last = this.locate(end);
    const passage = this.#slice(first.index, last.index + 1);
    passage[passage.length - 1] = sliceParagraph(last.paragraph, 0, end - last.start);
    passage[0] = sliceParagraph(passage[0], start - first.start, Infinity);
    return passage;
  }

  textIn(range: TextRange): string {
    return plainTextOf(this.passageIn(range));
  }

  /** Replaces whole paragraphs. */
  splice(index: number, count: number, passage: Passage): void {
    const first = this.#chunkAt('index', index);
    if (count === 1 && passage.length === 1) this.#replaceOne(first, index, passage[0]);
    else this.#replaceChunks(first, index, count, passage);
    this.#paragraphCount += passage.length - count;
    this.#string = null;
  }

  toString(): string {
    return (this.#string ??= this.#chunks.map((chunk) => plainTextOf(chunk.paragraphs)).join('\n'));
  }

  /** Most edits stay within a paragraph, and only move the offsets after it. */
  #replaceOne(chunkIndex: number, index: number, paragraph: Paragraph): void {
    const chunks = this.#chunks;
    const { paragraphs, starts, index: skipped } = chunks[chunkIndex];
    const within = index - skipped;
    const growth = paragraph.text.length - paragraphs[within].text.length;
    paragraphs[within] = paragraph;
    for (let at = within + 1; at < starts.length; at++) starts[at] += growth;
    for (let at = chunkIndex + 1; at < chunks.length; at++) chunks[at].start += growth;
    this.#length += growth;
  }

  #replaceChunks(first: number, index: number, count: number, passage: Passage): void {
    const chunks = this.#chunks;
    const last = this.#chunkAt('index', index + count - 1);
    const head = chunks[first].paragraphs.slice(0, index - chunks[first].index);
    const tail = chunks[last].paragraphs.slice(index + count - chunks[last].index);
    const fresh = chunksOf(head.concat(passage, tail));
    this.#chunks = chunks.slice(0, first).concat(fresh, chunks.slice(last + 1));
    let [start, skipped] = [0, 0];
    for (const chunk of this.#chunks) {
      chunk.start = start;
      chunk.index = skipped;
      start += chunk.starts[chunk.paragraphs.length];
      skipped += chunk.paragraphs.length;
    }
    this.#length = start - 1;
  }

  /** The index of the chunk that holds an offset, or a paragraph's index, or else of the nearest. */
  #chunkAt(measure: 'start' | 'index', value: number): number {
    const chunks = this.#chunks;
    return firstIndexWhere(chunks.length - 1, (at) => chunks[at + 1][measure] > value);
  }

  #slice(from: number, to: number): Paragraph[] {
    const found: Paragraph[] = [];
    for (let at = this.#chunkAt('index', from); found.length < to - from; at++) {
      const { paragraphs, index } = this.#chunks[at];
      found.push(...paragraphs.slice(Math.max(0, from - index), to - index));
    }
    return found;
  }
}
