import { Button, keyPath, TableView, TextField, ObservableArray, type App } from 'praline-ui';
import { showWithLog } from '../shared/recipe-parts.js';

class Task {
  title = 'Temper chocolate';
  isDone = false;
}

export default function recipe(app: App): void {
  const task = new Task();
  const done = new Button({ type: 'checkbox', title: 'Done', isChecked: keyPath(task, 'isDone') });
  const title = new TextField({ accessibilityLabel: 'Title', value: keyPath(task, 'title') });
  // Code that knows nothing of Praline goes on assigning to the object.
  const reset = new Button({ title: 'Reset', action: () => Object.assign(task, new Task()) });
  const table = new TableView({
    layout: { width: 240, height: 60 },
    rows: new ObservableArray([task]),
    columns: [
      {
        id: 'task',
        title: 'Task',
        width: 240,
        value: (item) => `${item.isDone ? '✓' : '–'} ${item.title}`,
      },
    ],
  });
  showWithLog(app, done, title, reset, table);
}
