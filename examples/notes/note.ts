import type { RichText } from 'praline-ui';
import { strings } from './strings.js';

export interface Folder {
  readonly id: string;
  name: string;
  children: Folder[];
}

export interface Note {
  readonly id: string;
  /** Null for a note that is in no folder. */
  folderId: string | null;
  title: string;
  body: RichText;
  tags: readonly string[];
  /** Milliseconds since 1970. */
  edited: number;
}

/** All that is stored, as plain JSON. */
export interface Contents {
  readonly folders: readonly Folder[];
  readonly notes: readonly Note[];
}

export const titleOf = (note: Note): string => note.title.trim() || strings.text('untitled');

export const textOf = ({ body }: Note): string =>
  body.paragraphs.map(({ runs }) => runs.map(({ text }) => text).join('')).join('\n');

export const previewOf = (note: Note): string => textOf(note).trim().slice(0, 120);

/** Each folder, before those inside it. */
export const flatten = (folders: readonly Folder[]): Folder[] =>
  folders.flatMap((folder) => [folder, ...flatten(folder.children)]);

/** Without case, accents and Arabic vowel marks. */
export const fold = (text: string): string =>
  text.normalize('NFD').replace(/\p{M}/gu, '').toLowerCase();

/** Whether each word of a query is somewhere in a text. */
export function hasWords(text: string, query: string): boolean {
  const folded = fold(text);
  return fold(query)
    .split(/\s+/)
    .every((word) => folded.includes(word));
}

export const matches = (note: Note, query: string): boolean =>
  query === '' || hasWords([titleOf(note), ...note.tags, textOf(note)].join('\n'), query);
