import { textOf, type Text } from '../../model/binding-types.js';
import type { View } from '../../view/tree/view.js';

/**
 * Gives a user's view a name, description or tooltip, unless it has one of its own. Returns the
 * function that takes it back.
 */
export function lendText(
  view: View,
  property: 'accessibilityLabel' | 'accessibilityDescription' | 'toolTip',
  text: Text | undefined,
): () => void {
  if (!text || view[property] !== null) return () => {};
  const unbind = view.bind(property, () => textOf(text));
  return () => {
    unbind();
    view[property] = null;
  };
}
