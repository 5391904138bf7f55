import { View, type App } from 'praline-ui';
import { pad, showWithLog } from '../shared/recipe-parts.js';

declare module 'praline-ui' {
  interface DragTypes {
    fruit: { readonly name: string };
  }
}

export default function recipe(app: App): void {
  const [apple, lemon] = ['Apple', 'Lemon'].map(
    (name) =>
      new View({
        ...pad(name),
        dragSource: {
          begin: () => ({ data: { fruit: { name } } }),
          end: (operation) => log(`ended with ${operation}`),
        },
      }),
  );
  const basket: View = new View({
    ...pad('Basket'),
    dropTarget: {
      types: ['fruit', 'files'],
      validate: ({ data, operation }) => (data.fruit?.name === 'Lemon' ? null : operation),
      enter: () => (basket.borderColor = 'focusRing'),
      exit: () => (basket.borderColor = 'controlBorder'),
      drop: ({ data }) => log(`got ${data.fruit?.name ?? data.files?.[0].name}`),
    },
  });
  const log = showWithLog(
    app,
    new View({ layout: { flexDirection: 'row', gap: 12 }, subviews: [apple, lemon, basket] }),
  );
}
