import { Button, ObservableArray, OutlineView, signal, type App } from 'praline-ui';
import { showWithLog } from '../shared/recipe-parts.js';

export default function recipe(app: App): void {
  // Here a day is a number, and a task a string.
  const days = new Map([
    [0, new ObservableArray(['Roast nuts'])],
    [1, new ObservableArray(['Melt sugar'])],
  ]);
  const done = signal<readonly unknown[]>([]);
  const outline = new OutlineView<number | string>({
    accessibilityLabel: 'Plan',
    layout: { width: 240, height: 180 },
    source: {
      loadChildren: (day) => (day === null ? [...days.keys()] : days.get(day as number)),
      isExpandable: (item) => typeof item === 'number',
    },
    columns: [
      {
        id: 'task',
        title: 'Task',
        type: 'checkbox',
        label: (item) => (typeof item === 'number' ? `Day ${item + 1}` : item),
        // Null leaves the checkbox out.
        value: (item) => (typeof item === 'number' ? null : done.value.includes(item)),
        setValue: (task, isDone) =>
          (done.value = isDone
            ? [...done.value, task]
            : done.value.filter((other) => other !== task)),
      },
    ],
  });
  outline.expand(0);
  showWithLog(
    app,
    outline,
    new Button({ title: 'Add', action: () => days.get(0)?.push('Chop nuts') }),
  );
}
