import { Button, computed, Label, ObservableArray, TableView, type App } from 'praline-ui';
import { showWithLog } from '../shared/recipe-parts.js';

export default function recipe(app: App): void {
  const numbers = new ObservableArray([1, 2, 3]);
  let next = 4;
  // Listeners may change the list. The others still hear of each change, in order.
  numbers.on(
    'change',
    (change) => change.type === 'insert' && change.items[0] === 5 && numbers.remove(5),
  );
  numbers.on('change', ({ type }) => log(type));

  const log = showWithLog(
    app,
    new Button({ title: 'Append', action: () => numbers.push(next++) }),
    new Button({ title: 'Last to first', action: () => numbers.move(numbers.count - 1, 0) }),
    new Button({
      title: 'Delete odd',
      action: () => numbers.removeWhere((number) => number % 2 === 1),
    }),
    new Label({
      id: 'total',
      text: computed(() => `Total ${numbers.toArray().reduce((sum, number) => sum + number, 0)}`),
    }),
    new TableView({
      rows: numbers,
      columns: [{ id: 'number', title: 'Number', value: (number) => number }],
    }),
  );
}
