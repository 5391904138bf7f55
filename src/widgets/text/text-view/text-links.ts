import { rectContains, type Point, type Rect } from '../../../core/geometry.js';
import { NOTIFY } from '../../../core/internal-keys.js';
import type { PralineMouseEvent } from '../../../input/events.js';
import type { SemanticPart } from '../../../view/accessibility/semantics.js';
import { EDITOR, GEOMETRY, SURFACE } from '../internal-keys.js';
import type { TextView } from './text-view.js';

/** The URL under a point of a text view or, for null, at the start of its selection. */
export function linkAt(view: TextView, point: Point | null): string | undefined {
  if (!point) return view.attributesAt(view[EDITOR].range.start).link;
  const inText = view.convertPointTo(point, view[SURFACE]);
  const line = view[GEOMETRY].lineAtY(inText.y);
  return line.box.fragments.find(
    (fragment) => !fragment.isHanging && rectContains(line.rectOf(fragment), inText),
  )?.attributes.link;
}

/** The URL that the release of a button follows. A plain click in editable text only places the caret. */
export function linkClicked(view: TextView, event: PralineMouseEvent): string | undefined {
  const isMeant = !view.isEditable || event.ctrlKey || event.metaKey;
  const isClick = !event.isCancelled && !view[EDITOR].hasSelection && view.isAvailable;
  return isMeant && isClick ? linkAt(view, event.locationIn(view)) : undefined;
}

/** The links in the lines that show. One that wraps or changes its style is still one, at its first fragment. */
export function linkParts(view: TextView): SemanticPart[] {
  const links: { url: string; start: number; end: number; frame: Rect }[] = [];
  for (const line of view[GEOMETRY].visibleLines) {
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
    name: view[EDITOR].storage.textIn(range),
    description: url,
    frame: view[SURFACE].convertRectTo(frame, view),
    isDisabled: !view.isAvailable,
    press: () => view[NOTIFY]('link', url),
  }));
}
