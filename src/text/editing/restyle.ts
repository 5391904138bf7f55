import type { TextRange } from '../../core/geometry.js';
import type { ParagraphStyle, TextAttributes } from '../rich/attributes.js';
import { mapAttributes } from '../rich/paragraph.js';
import type { TextEditor } from './text-editor.js';

export function restyleText(
  editor: TextEditor,
  range: TextRange,
  change: (attributes: TextAttributes) => TextAttributes,
): void {
  if (range.start < range.end)
    editor.revise(range, (paragraph, start, end) => mapAttributes(paragraph, start, end, change));
}

/** A range that stops at the start of a paragraph leaves that one alone. */
export function restyleParagraphs(
  editor: TextEditor,
  { start, end }: TextRange,
  change: (style: ParagraphStyle) => ParagraphStyle,
): void {
  const range = { start, end: Math.max(start, end - 1) };
  editor.revise(range, (paragraph) => ({ ...paragraph, style: change(paragraph.style) }));
}
