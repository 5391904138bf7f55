import { TOOLKIT_STRINGS, type ToolkitKey } from '../../model/locale/toolkit-strings.js';
import type { View } from './view.js';

/** One of the toolkit's own strings, in the language of a view's app. */
export function toolkitText(
  view: View,
  key: ToolkitKey,
  values?: Record<string, number | string>,
): string {
  return view.localization?.text(key, values) ?? TOOLKIT_STRINGS.en[key];
}

/** Has screen readers say one of those strings. */
export function announceText(...[view, key, values]: Parameters<typeof toolkitText>): void {
  view.window?.app.announce(toolkitText(view, key, values));
}
