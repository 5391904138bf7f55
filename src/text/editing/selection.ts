import type { TextRange } from '../../core/geometry.js';

/** The anchor stays put when the selection is extended; the caret is at the focus. */
export interface TextSelection {
  readonly anchor: number;
  readonly focus: number;
  /** @internal Where a line wraps at the focus, this shows the caret at the end of the upper line. */
  readonly isUpstream?: boolean;
  /** @internal The distance from the left that a run of moves up and down keeps to. */
  readonly column?: number;
}

export function caretAt(offset: number): TextSelection {
  return { anchor: offset, focus: offset };
}

export function rangeOf({ anchor, focus }: TextSelection): TextRange {
  return { start: Math.min(anchor, focus), end: Math.max(anchor, focus) };
}

export function sameSelection(a: TextSelection, b: TextSelection): boolean {
  return a.anchor === b.anchor && a.focus === b.focus;
}
