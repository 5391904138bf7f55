import { ArrayController } from 'praline-ui';
import { order, scatter } from './orders.js';

const ROWS = 1_000_000;
const CHANGES = 200;

const SORTINGS = {
  'a number': [{ key: 'total' }],
  'a city, then a date': [{ key: 'city' }, { key: 'day', ascending: false }],
  'a unique name': [{ key: 'name' }],
};

/** Typed arrays count too. */
async function usedBytes() {
  for (let pass = 0; pass < 3; pass++) await window.gc({ type: 'major', execution: 'async' });
  return performance.memory.usedJSHeapSize;
}

/** Runs work, and returns the longest time for which a chain of empty tasks could not run. */
async function longestHoldDuring(work) {
  const { port1, port2 } = new MessageChannel();
  let [last, longest] = [performance.now(), 0];
  const note = () => {
    longest = Math.max(longest, performance.now() - last);
    last = performance.now();
  };
  port1.onmessage = () => (note(), port2.postMessage(null));
  port2.postMessage(null);
  await work();
  note();
  port1.close();
  return longest;
}

export async function create() {
  const items = Array.from({ length: ROWS }, (_, id) => order(id));
  return async (sorting) => {
    const bytesBefore = await usedBytes();
    const start = performance.now();
    let controller;
    const longestHold = await longestHoldDuring(() => {
      controller = new ArrayController(items, { key: 'id', locale: 'en' });
      controller.selectedRows = [ROWS / 2 + 1];
      controller.filter = ({ id }) => id % 10 !== 0;
      controller.sortDescriptors = SORTINGS[sorting];
      return controller.settled();
    });
    const whole = performance.now() - start;
    if (controller.arrangedObjects.length !== ROWS * 0.9)
      throw new Error('The filter did not run.');
    const bytesPerRow = ((await usedBytes()) - bytesBefore) / ROWS;

    let moves = 0;
    controller.on('change', ({ type }) => (moves += type === 'move'));
    const changesStart = performance.now();
    for (let change = 0; change < CHANGES; change++) {
      const item = controller.itemAt(scatter(change, 6) % controller.count);
      Object.assign(item, { ...order(ROWS + change), id: item.id });
      await controller.settled();
    }
    if (moves !== CHANGES) throw new Error(`Only ${moves} of ${CHANGES} rows moved.`);
    return {
      whole,
      longestHold,
      bytesPerRow,
      oneRow: (performance.now() - changesStart) / CHANGES,
    };
  };
}
