import { Button, ComboBox, keyPath, View, type App } from 'praline-ui';
import { showWithLog } from '../shared/recipe-parts.js';

export default function recipe(app: App): void {
  const rows = Array.from({ length: 10 }, (_, index) => {
    const toggle = new Button({
      type: 'toggle',
      title: `Slot ${index + 1}`,
      layout: { width: 80 },
    });
    const filling = new ComboBox({
      accessibilityLabel: `Filling ${index + 1}`,
      items: ['Caramel', 'Ganache', 'Marzipan'],
    });
    filling.bind('isEnabled', keyPath(toggle, 'isChecked'), { transform: { toView: Boolean } });
    return new View({ layout: { flexDirection: 'row', gap: 8 }, subviews: [toggle, filling] });
  });
  showWithLog(app, ...rows);
}
