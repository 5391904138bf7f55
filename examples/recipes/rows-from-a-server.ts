import { PagedRows, TableView, type App } from 'praline-ui';
import { showWithLog } from '../shared/recipe-parts.js';

export default function recipe(app: App): void {
  let requests = 0;
  // This stands in for `fetch(url, { signal })`. Its second request fails.
  const fetchOrders = (start: number, count: number, signal: AbortSignal): Promise<string[]> =>
    new Promise((resolve, reject) => {
      const fails = ++requests === 2;
      const orders = Array.from({ length: count }, (_, index) => `Order ${start + index + 1}`);
      const cancel = app.clock.after(400, () =>
        fails ? reject(new Error('The server is busy.')) : resolve(orders),
      );
      signal.addEventListener('abort', cancel);
    });

  const rows = new PagedRows({
    count: 1_000_000,
    load: ({ start, count, signal }) => fetchOrders(start, count, signal),
  });
  showWithLog(
    app,
    new TableView({
      id: 'orders',
      accessibilityLabel: 'Orders',
      layout: { width: 360, height: 200 },
      rows,
      columns: [{ id: 'order', title: 'Order', value: (order) => order }],
    }),
  );
}
