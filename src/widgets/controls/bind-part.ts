import type { Configurable } from '../../core/configurable.js';
import { trackConfigurable } from '../../model/tracking.js';
import type { View } from '../../view/tree/view.js';

/** Keeps a property of one of a widget's parts at what `read` gives, as the widget changes. */
export function bindPart<Part extends View, Name extends keyof Part & string>(
  owner: Configurable,
  part: Part,
  property: Name,
  read: () => Part[Name],
): void {
  const source = (): unknown => (trackConfigurable(owner), read());
  (part as View).bind(property as 'tag', source as () => number);
}
