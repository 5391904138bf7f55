import {
  Button,
  keyPath,
  Label,
  ObservableArray,
  TableView,
  TextField,
  View,
  type App,
  type RecycledCell,
} from 'praline-ui';
import { showWithLog } from '../shared/recipe-parts.js';

interface Task {
  title: string;
  isDone: boolean;
}

/** Nothing outside this function can reach the subviews. */
function taskCell(): RecycledCell<Task> {
  const done = new Button({ type: 'checkbox' });
  const title = new TextField({
    accessibilityLabel: 'Title',
    isBordered: false,
    layout: { flex: 1 },
  });
  const state = new Label({ color: 'secondaryText' });
  return {
    view: new View({
      layout: { flexDirection: 'row', alignItems: 'center', gap: 8 },
      subviews: [done, title, state],
    }),
    configure(task) {
      done.bind('isChecked', keyPath(task, 'isDone'));
      title.bind('value', keyPath(task, 'title'));
      // What is read here is followed.
      done.accessibilityLabel = task.title;
      state.text = task.isDone ? 'Done' : '';
    },
  };
}

const tasks = (name: string, count: number): ObservableArray<Task> =>
  new ObservableArray(
    Array.from({ length: count }, (_, index) => ({ title: `${name} ${index + 1}`, isDone: false })),
  );

export default function recipe(app: App): void {
  const [today, later] = [tasks('Stir', 2), tasks('Wrap', 10_000)];
  const table = new TableView({
    id: 'tasks',
    accessibilityLabel: 'Tasks',
    layout: { width: 280, height: 220 },
    showsHeader: false,
    rowHeight: 32,
    sections: [
      { title: 'Today', rows: today },
      { title: 'Later', rows: later },
    ],
    columns: [{ id: 'task', title: 'Task', key: 'title', cell: taskCell }],
  });
  showWithLog(
    app,
    table,
    new Button({ title: 'Add', action: () => today.push({ title: 'Taste', isDone: false }) }),
  );
}
