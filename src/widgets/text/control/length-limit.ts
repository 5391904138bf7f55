import type { TextRange } from '../../../core/geometry.js';
import type { EditKind } from '../../../text/editing/edit-history.js';
import type { TextSelection } from '../../../text/editing/selection.js';
import type { TextEditor } from '../../../text/editing/text-editor.js';
import {
  lengthOf,
  plainTextOf,
  sliceParagraph,
  type Passage,
} from '../../../text/rich/paragraph.js';
import { cutToLength } from '../../../text/segments.js';

export interface LengthLimit {
  readonly maxLength: number | null;
}

function cutPassage(passage: Passage, length: number): Passage {
  const lines = cutToLength(plainTextOf(passage), length).split('\n');
  return lines.map((line, index) => sliceParagraph(passage[index], 0, line.length));
}

/** Replaces a range with as many whole graphemes as leave the text within a length. */
export function insertWithin(
  { maxLength }: LengthLimit,
  editor: TextEditor,
  range: TextRange,
  content: string | Passage,
  kind: EditKind,
  selection?: TextSelection,
): void {
  const room = Math.max(
    0,
    (maxLength ?? Infinity) - editor.storage.length + range.end - range.start,
  );
  const isText = typeof content === 'string';
  if ((isText ? content.length : lengthOf(content)) <= room)
    editor.replace(range, content, kind, selection);
  else editor.replace(range, isText ? cutToLength(content, room) : cutPassage(content, room), kind);
}
