import { TOOLKIT_STRINGS, type ToolkitKey } from '../model/locale/toolkit-strings.js';
import type { View } from './view.js';

/** One of the toolkit's own strings, in the language of a view's app. */
export function toolkitText(view: View, key: ToolkitKey): string {
  return view.localization?.text(key) ?? TOOLKIT_STRINGS.en[key];
}
