import { expect, test } from 'vitest';
import { runOnSource } from '../support/scripts.js';

const check = (files) => runOnSource('check-layers.js', files);

test('the layer check passes a sound tree', () => {
  expect(check({ 'core/a.ts': '', 'view/b.ts': "import '../core/a.js';" }).status).toBe(0);
});

test('the layer check names each kind of breach', () => {
  expect(
    check({
      'core/a.ts': "import type { B } from '../view/b.js';",
      'view/b.ts': "export * from './c.js'; await import('pixi.js');",
      'view/c.ts': "import './b.js'; document.title;",
      'view/view.ts': "import type { Window } from './window.js'; import type { E } from './e.js';",
      'view/window.ts': "import type { View } from './view.js';",
      'view/e.ts': "import type { Window } from './window.js';",
      'misc/d.ts': '',
    }),
  ).toEqual({
    status: 1,
    lines: [
      'Cycle of types: view/b.ts → view/c.ts → view/b.ts',
      'Cycle of types: view/e.ts → the public classes of view → view/e.ts',
      'Import cycle: view/b.ts → view/c.ts → view/b.ts',
      'core/a.ts imports view/b.ts, which is not in an earlier layer',
      'misc/d.ts is in no known layer',
      'view/b.ts imports pixi.js, which only render may',
      'view/c.ts uses document, which only host may',
    ],
  });
});
