import { computed } from '../../../model/signals.js';
import type { MenuItem } from '../../../view/interaction/menu-model.js';
import { toolkitText } from '../../../view/tree/toolkit-text.js';
import type { View } from '../../../view/tree/view.js';
import { Menu } from '../../menu/menu.js';

const SHORTCUTS = {
  undo: 'Mod+Z',
  redo: 'Mod+Shift+Z',
  cut: 'Mod+X',
  copy: 'Mod+C',
  paste: 'Mod+V',
  selectAll: 'Mod+A',
};

/** The context menu of a view's text. Each item's id is the name of its action. */
export function editingMenu(view: View): Menu {
  const item = (action: keyof typeof SHORTCUTS): MenuItem => ({
    id: action,
    title: computed(() => toolkitText(view, `praline.${action}`)),
    action,
    target: view,
    shortcut: SHORTCUTS[action],
  });
  return new Menu({
    title: computed(() => toolkitText(view, 'praline.edit')),
    items: [
      item('undo'),
      item('redo'),
      'separator',
      item('cut'),
      item('copy'),
      item('paste'),
      'separator',
      item('selectAll'),
    ],
  });
}
