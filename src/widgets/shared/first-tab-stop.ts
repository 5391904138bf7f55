import type { View } from '../../view/tree/view.js';

/** The view itself, or the first inside it, that Tab would give the keyboard to. */
export function firstTabStop(view: View): View | undefined {
  if (view.isHidden) return undefined;
  if (view.isTabStop && view.shouldBecomeFirstResponder()) return view;
  return view.subviews.map(firstTabStop).find(Boolean);
}
