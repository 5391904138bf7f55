import { centerOf, type Point } from '../../core/geometry.js';
import { PressRecognizer } from '../../input/gestures/press-recognizer.js';
import { ancestry } from '../../input/input-host.js';
import { focusTargetFor } from '../../input/pointer-router.js';
import { OPEN_FOR_CONTEXT } from '../internal-keys.js';
import type { View } from '../tree/view.js';

/**
 * Opens the menu of a view or of its nearest ancestor that has one. Every view on the way there
 * can add to the context. A null location means the keyboard. Returns whether a menu opened.
 */
export function openContextMenu(view: View | null, location: Point | null): boolean {
  const views = ancestry(view);
  const owner = views.find((candidate) => candidate.menu);
  if (!view || !owner?.menu) return false;
  let where = location;
  let details = {};
  for (const each of views.slice(0, views.indexOf(owner) + 1)) {
    const { point, ...own } = each.menuContext(location && each.convertPointFrom(location, null));
    where ??= point ? each.convertPointTo(point, null) : null;
    details = { ...own, ...details };
  }
  where ??= view.convertPointTo(centerOf(view.visibleRect), null);
  return owner.menu[OPEN_FOR_CONTEXT]({
    ...details,
    view: owner,
    point: owner.convertPointFrom(where, null),
  });
}

/** On a touch screen a long press stands in for the right button. */
export function longPressForMenus(input: {
  hitTest(point: Point): View | null;
  makeFirstResponder(view: View): boolean;
}): PressRecognizer {
  const hitBy = (press: PressRecognizer): View | null => input.hitTest(press.locationIn(null));
  return new PressRecognizer({
    pointerTypes: ['touch'],
    delegate: { shouldBegin: (press) => ancestry(hitBy(press)).some((view) => view.menu) },
    action(press) {
      if (press.state !== 'began') return;
      const hit = hitBy(press);
      const focusTarget = focusTargetFor(hit) as View | null;
      if (focusTarget) input.makeFirstResponder(focusTarget);
      openContextMenu(hit, press.locationIn(null));
    },
  });
}
