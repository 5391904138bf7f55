import { rectContains, type Point, type Rect } from '../../../core/geometry.js';
import type { PralineMouseEvent } from '../../../input/events.js';
import type { TextEditor } from '../../../text/editing/text-editor.js';
import { attributesIn } from '../../../text/rich/paragraph.js';
import type { SemanticPart } from '../../../view/accessibility/semantics.js';
import type { View } from '../../../view/tree/view.js';
import type { PlacedText } from '../control/editable.js';

interface LinkedText extends PlacedText {
  readonly view: View & { readonly isEditable: boolean; readonly isAvailable: boolean };
  readonly editor: TextEditor;
}

function linkAtSelection({ storage, range }: TextEditor): string | undefined {
  const { paragraph, start } = storage.locate(range.start);
  return attributesIn(paragraph, range.start - start).link;
}

/** The URL under a point of a text view or, for null, at the start of its selection. */
export function linkAt(text: LinkedText, point: Point | null): string | undefined {
  if (!point) return linkAtSelection(text.editor);
  const inText = text.view.convertPointTo(point, text.surface);
  const line = text.geometry.lineAtY(inText.y);
  return line.box.fragments.find(
    (fragment) => !fragment.isHanging && rectContains(line.rectOf(fragment), inText),
  )?.attributes.link;
}

/** The URL that the release of a button follows. A plain click in editable text only places the caret. */
export function linkClicked(text: LinkedText, event: PralineMouseEvent): string | undefined {
  const { view } = text;
  const isMeant = !view.isEditable || event.ctrlKey || event.metaKey;
  const isClick = !event.isCancelled && !text.editor.hasSelection && view.isAvailable;
  return isMeant && isClick ? linkAt(text, event.locationIn(view)) : undefined;
}

/** The links in the lines that show. One that wraps or changes its style is still one, at its first fragment. */
export function linkParts(text: LinkedText, follow: (url: string) => void): SemanticPart[] {
  const links: { url: string; start: number; end: number; frame: Rect }[] = [];
  for (const line of text.geometry.visibleLines) {
    if (line.box.fragments.every(({ attributes }) => attributes.link === undefined)) continue;
    const pieces = line.box.fragments.flatMap((fragment) => {
      const url = fragment.attributes.link;
      return url === undefined
        ? []
        : { url, ...line.rangeOf(fragment), frame: line.rectOf(fragment) };
    });
    for (const piece of pieces.sort((a, b) => a.start - b.start)) {
      const last = links.at(-1);
      if (last?.url === piece.url && last.end === piece.start) last.end = piece.end;
      else links.push(piece);
    }
  }
  return links.map(({ url, frame, ...range }) => ({
    role: 'link',
    key: `link ${range.start}`,
    name: text.editor.storage.textIn(range),
    description: url,
    frame: text.surface.convertRectTo(frame, text.view),
    isDisabled: !text.view.isAvailable,
    press: () => follow(url),
  }));
}
