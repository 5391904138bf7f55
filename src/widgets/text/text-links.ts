import { rectContains, type Point } from '../../core/geometry.js';
import type { PralineMouseEvent } from '../../input/events.js';
import type { TextView } from './text-view.js';

/** The URL under a point of a text view or, for null, at the start of its selection. */
export function linkAt(view: TextView, point: Point | null): string | undefined {
  if (!point) return view.attributesAt(view.editor.range.start).link;
  const inText = view.convertPointTo(point, view.surface);
  const line = view.geometry.lineAtY(inText.y);
  return line.box.fragments.find(
    (fragment) => !fragment.isHanging && rectContains(line.rectOf(fragment), inText),
  )?.attributes.link;
}

/** The URL that the release of a button follows. A plain click in editable text only places the caret. */
export function linkClicked(view: TextView, event: PralineMouseEvent): string | undefined {
  const isMeant = !view.isEditable || event.ctrlKey || event.metaKey;
  const isClick = !event.isCancelled && !view.editor.hasSelection && view.isAvailable;
  return isMeant && isClick ? linkAt(view, event.locationIn(view)) : undefined;
}
