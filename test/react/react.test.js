import { PralineCanvas } from 'praline-ui/react';
import { createElement } from 'react';
import { renderToString } from 'react-dom/server';
import { expect, test } from 'vitest';
import { usePages } from '../support/pages.js';

const { blank } = usePages();

test('on a server it is an empty div', () => {
  const element = createElement(PralineCanvas, {
    className: 'editor',
    onMount: () => expect.unreachable(),
  });
  expect(renderToString(element)).toBe('<div class="editor"></div>');
});

async function reactPage() {
  const page = await blank({ page: 'embedding' });
  await page.run(() => {
    const { createElement: h, StrictMode, Component, useEffect } = t.React;
    document.querySelector('canvas').remove();
    class Boundary extends Component {
      state = {};
      static getDerivedStateFromError = (error) => ({ error });
      render = () => this.state.error?.code ?? this.props.children;
    }
    const Probe = () => useEffect(() => void (t.effects = (t.effects ?? 0) + 1), []);
    t.root = t.createRoot(document.body.appendChild(document.createElement('main')), {
      onCaughtError() {},
    });
    t.render = (options) => {
      const onMount = (app) => {
        t.app = app;
        t.log.push('mounted');
        app.window.contentView = new P.View({ subviews: [new P.Button({ title: 'Hi' })] });
        return () => t.log.push(`cleaned ${app.isDestroyed}`);
      };
      const canvas = h(P.PralineCanvas, { onMount, options, style: { width: 200, height: 100 } });
      t.root.render(h(StrictMode, null, h(Boundary, null, canvas, h(Probe))));
    };
  });
  return page;
}
const canvases = (page) =>
  page.run(() => document.querySelectorAll('canvas, [data-praline-mirror]').length);

test('under StrictMode it mounts once, follows its options and cleans up', async () => {
  const page = await reactPage();
  await page.run(() => t.render({ appearance: 'light' }));
  expect((await page.find({ name: 'Hi' })).frame.width).toBe(200);
  await page.run(() => t.render({ appearance: 'dark' }));
  await expect.poll(() => page.run(() => t.app.theme.appearance)).toBe('dark');
  expect([await page.run(() => t.effects), await canvases(page)]).toEqual([2, 2]);
  await page.run(() => t.root.unmount());
  expect([
    await page.takeLog(),
    await canvases(page),
    await page.run(() => t.app.isDestroyed),
  ]).toEqual([['mounted', 'cleaned false'], 0, true]);
});

test('unmounting while it starts leaves nothing', async () => {
  const page = await reactPage();
  await page.run(async () => {
    const { mounts } = window[Symbol.for('praline-ui.testing')];
    const started = new Promise((resolve) => (mounts.push = (mounting) => resolve({ mounting })));
    t.render();
    const { mounting } = await started;
    t.root.unmount();
    t.app = (await mounting).app;
  });
  expect([
    await page.takeLog(),
    await canvases(page),
    await page.run(() => t.app.isDestroyed),
  ]).toEqual([[], 0, true]);
});

test('a failure to mount reaches an error boundary', async () => {
  const page = await reactPage();
  await page.run(() => t.render({ renderer: 'none' }));
  await expect
    .poll(() => page.run(() => document.querySelector('main').textContent))
    .toBe('invalid-value');
});
