import type { Direction } from '../../core/geometry.js';
import type { PlacedLine, TextGeometry } from '../flow/placed-line.js';
import {
  nextGrapheme,
  nextWord,
  previousDeletion,
  previousGrapheme,
  previousWord,
  stepFrom,
} from './boundaries.js';
import { caretAt, rangeOf, sameSelection, type TextSelection } from './selection.js';
import type { TextEditor } from './text-editor.js';

/** `'row'` is a line up or down, and `'line'` and `'paragraphEdge'` the edge of the present one. */
export type TextUnit =
  'grapheme' | 'word' | 'line' | 'row' | 'page' | 'paragraph' | 'paragraphEdge' | 'document';

/** Left and right follow the direction of the paragraph. */
export type Heading = 'backward' | 'forward' | 'left' | 'right';

type Place = Omit<TextSelection, 'anchor'>;

/** The offset itself, unless it is inside a grapheme. */
function boundaryFrom({ storage }: TextEditor, offset: number): number {
  return offset && stepFrom(storage, offset - 1, nextGrapheme);
}

/** Typing before a combining mark leaves the caret inside a grapheme. */
export function leaveGrapheme(editor: TextEditor): void {
  const { focus } = editor.selection;
  const end = boundaryFrom(editor, focus);
  if (!editor.hasSelection && end !== focus) editor.select(caretAt(end));
}

/** A selection with both ends in text of one direction collapses by that, and all else goes by its paragraph. */
function directionFor(editor: TextEditor, geometry: TextGeometry, collapses: boolean): Direction {
  const { start, end } = editor.range;
  const at = (focus: number): Direction =>
    geometry.lineAt({ focus, isUpstream: focus === end }).directionAt(focus);
  return collapses && at(start) === at(end)
    ? at(start)
    : geometry.lineAt(editor.selection).direction;
}

export function moveCaret(
  editor: TextEditor,
  geometry: TextGeometry,
  heading: Heading,
  unit: TextUnit,
  isExtending: boolean,
): void {
  leaveGrapheme(editor);
  const { selection, range } = editor;
  const collapses = unit === 'grapheme' && editor.hasSelection && !isExtending;
  const isForward =
    heading === 'left' || heading === 'right'
      ? (heading === 'right') === (directionFor(editor, geometry, collapses) === 'ltr')
      : heading === 'forward';
  if (collapses) return editor.select(caretAt(isForward ? range.end : range.start));
  // From a selection that ends where a line wraps, the start of the line below is the way down.
  const isDown = unit === 'row' && isForward && selection.focus > selection.anchor && !isExtending;
  if (isDown && geometry.lineAt({ focus: range.end, isUpstream: true }).next === range.end)
    return editor.select(caretAt(range.end));
  const place = destination(editor, geometry, isForward, unit);
  // A line can start inside a grapheme, at a combining mark after a space.
  const focus = boundaryFrom(editor, place.focus);
  const anchor = isExtending ? selection.anchor : focus;
  const hasMoved = !sameSelection(selection, { anchor, focus });
  editor.select({
    anchor,
    focus,
    // A selection that ends where a line wraps ends on the upper line.
    isUpstream: place.isUpstream ?? (hasMoved ? focus > anchor : selection.isUpstream),
    column: place.column ?? (hasMoved ? undefined : selection.column),
  });
}

/** Deletes the selection or, if there is none, one unit beside the caret and at least a character. */
export function deleteAtCaret(
  editor: TextEditor,
  geometry: TextGeometry,
  isForward: boolean,
  unit: TextUnit,
): void {
  leaveGrapheme(editor);
  const { anchor, focus, column } = editor.selection;
  let other = anchor;
  if (other === focus && unit !== 'grapheme')
    other = destination(editor, geometry, isForward, unit).focus;
  if (other === focus)
    other = stepFrom(editor.storage, focus, isForward ? nextGrapheme : previousDeletion);
  // A caret that stays where it is keeps its remembered column.
  const stays = anchor === focus && other > focus;
  const caret = stays ? { anchor, focus, column } : undefined;
  editor.replace(rangeOf({ anchor: other, focus }), '', 'deleting', caret);
}

function destination(
  editor: TextEditor,
  geometry: TextGeometry,
  isForward: boolean,
  unit: TextUnit,
): Place {
  const { storage, selection } = editor;
  const { focus } = selection;
  switch (unit) {
    case 'grapheme':
      return { focus: stepFrom(storage, focus, isForward ? nextGrapheme : previousGrapheme) };
    case 'word':
      return { focus: stepFrom(storage, focus, isForward ? nextWord : previousWord) };
    case 'line': {
      const { start, end } = geometry.lineAt(selection);
      return { focus: isForward ? end : start, isUpstream: isForward };
    }
    case 'row':
    case 'page':
      return rowsAway(editor, geometry, isForward, unit === 'row' ? 0 : geometry.pageHeight);
    case 'paragraph':
    case 'paragraphEdge': {
      const step = unit === 'paragraph' ? 1 : 0;
      const { start, end } = storage.locate(focus + (isForward ? step : -step));
      return { focus: isForward ? end : start };
    }
    case 'document':
      return { focus: isForward ? storage.length : 0 };
  }
}

/** At least one line up or down. Past the last line lies the end of the text. */
function rowsAway(
  { storage, selection }: TextEditor,
  geometry: TextGeometry,
  isDown: boolean,
  height: number,
): Place {
  // From a selection that ends where a line wraps, whole lines are taken.
  const takesLines = selection.anchor !== selection.focus && selection.column === undefined;
  let line: PlacedLine = geometry.lineAt(takesLines ? { focus: selection.focus } : selection);
  const column = selection.column ?? Math.floor(line.caretX(selection.focus));
  let travelled = 0;
  do {
    if (isDown ? line.end >= storage.length : line.start <= 0)
      return { focus: isDown ? storage.length : 0, column };
    line = geometry.lineAt({ focus: isDown ? line.next : line.start - 1 });
    travelled += line.height;
  } while (travelled + line.height <= height);
  return { ...line.placeAt(column), column };
}
