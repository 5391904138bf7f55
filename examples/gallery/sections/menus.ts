import { FilePlus, FolderOpen, Save, Share } from 'lucide';
import { Label, Menu, MenuBar, PopUpButton, type MenuChoice, type MenuItem } from 'praline-ui';
import { captioned, panel, row, type Section } from '../parts.js';

export const section: Section = {
  title: 'Menus',
  build() {
    const result = new Label({
      text: 'Nothing chosen yet',
      color: 'secondaryText',
      accessibilityRole: 'status',
    });
    const action = ({ title }: MenuChoice): void => void (result.text = `Chose ${title}`);
    const item = (title: string, rest: Partial<MenuItem> = {}): MenuItem => ({
      id: title,
      title,
      action,
      ...rest,
    });
    let showsGrid = true;

    const file = new Menu({
      title: 'File',
      items: [
        item('New', { icon: FilePlus, shortcut: 'Mod+Alt+N' }),
        item('Open…', { icon: FolderOpen, shortcut: 'Mod+O' }),
        item('Open Recent', {
          submenu: ['Budget', 'Itinerary', 'Recipes', 'Seating plan'].map((name) => item(name)),
        }),
        'separator',
        item('Save', { icon: Save, shortcut: 'Mod+S' }),
        item('Share', { icon: Share, isEnabled: false }),
      ],
    });
    const view = new Menu({
      title: 'View',
      items: [
        item('Grid', { isChecked: () => showsGrid, action: () => (showsGrid = !showsGrid) }),
        item('Rulers', { isChecked: false }),
        item('Guides', { isChecked: 'mixed' }),
        'separator',
        item('Zoom In', { shortcut: 'Mod+Alt+=' }),
      ],
    });
    const target = panel([new Label({ text: 'Right-click here, or press Shift+F10' })], {
      padding: 24,
    });
    target.acceptsFirstResponder = true;
    target.accessibilityLabel = 'Context menu example';
    target.menu = new Menu({
      title: 'Shape',
      items: [item('Duplicate'), item('Rename…'), 'separator', item('Delete')],
    });
    const years = Array.from({ length: 100 }, (_, index) => 1950 + index);

    return [
      captioned('Menu bar', new MenuBar({ menus: [file, view], borderColor: 'separator' })),
      captioned(
        'Pop-up buttons',
        row([
          new PopUpButton({
            accessibilityLabel: 'Size',
            items: ['Small', 'Medium', 'Large'],
            selectedItem: 'Medium',
          }),
          new PopUpButton({ placeholder: 'Year', items: years }),
          new PopUpButton({
            accessibilityLabel: 'Disabled',
            items: ['Disabled'],
            selectedItem: 'Disabled',
            isEnabled: false,
          }),
        ]),
      ),
      captioned('Context menu', target),
      result,
    ];
  },
};
