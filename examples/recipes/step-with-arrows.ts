import { TextField, type ActionName, type App } from 'praline-ui';
import { showWithLog } from '../shared/recipe-parts.js';

const STEPS: Partial<Record<ActionName, number>> = { moveUp: 1, moveDown: -1 };

export default function recipe(app: App): void {
  const count = new TextField({
    accessibilityLabel: 'Count',
    value: '10',
    inputMode: 'numeric',
    delegate: {
      handleCommand(command, field) {
        const step = STEPS[command];
        if (step) field.value = String((Number(field.value) || 0) + step);
        return step !== undefined;
      },
    },
  });
  showWithLog(app, count);
}
