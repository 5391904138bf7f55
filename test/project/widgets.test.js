import { expect, test } from 'vitest';
import { runOnSource } from '../support/scripts.js';

const BELOW = {
  'index.ts': "export { View } from './view/view.js';",
  'view/view.ts': `export class View {
      frame = 0;
      /** @internal */ hidden = 0;
      /** @internal */ other = 0;
    }
    export const secret = 1;`,
};

test('the widget check passes public names, and names each private one', () => {
  const widget = `import { secret, View } from '../../view/view.js';
    const { other } = new View();
    export const sum = new View().frame + new View().hidden + other + secret;`;
  expect(runOnSource('check-widgets.js', { ...BELOW, 'widgets/some/a.ts': widget })).toEqual({
    status: 1,
    lines: ['hidden', 'other', 'secret'].map(
      (name) => `widgets/some/a.ts uses ${name} of view/view.ts, which is not public`,
    ),
  });
});
