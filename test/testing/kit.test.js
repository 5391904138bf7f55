import { execFile } from 'node:child_process';
import { existsSync, mkdtempSync, readdirSync, readFileSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { promisify } from 'node:util';
import { compareScreenshot, launchBrowser } from 'praline-ui/testing';
import { PNG } from 'pngjs';
import { expect, onTestFinished, test, vi } from 'vitest';
import { needsChromium } from '../support/firefox.js';
import { pralineError } from '../support/headless.js';
import { usePages } from '../support/pages.js';

const { open, scene } = usePages();

function scratchFolder() {
  const folder = mkdtempSync(join(tmpdir(), 'praline-kit-'));
  onTestFinished(() => rmSync(folder, { recursive: true }));
  return folder;
}

function invoice() {
  t.label = new P.Label({ text: 'Invoice 1001', frame: { x: 10, y: 10, width: 100, height: 16 } });
  app.window.contentView = new P.View({ subviews: [t.label] });
}

test.each([
  ['a one-pixel shift', () => void (t.label.frame = { ...t.label.frame, x: 11 })],
  ['one changed letter', () => void (t.label.text = 'Invoice 100l')],
])('the screenshot check fails on %s, and writes the images and a report', async (_, change) => {
  const page = await scene(invoice, { width: 120, height: 36 });
  const written = ['actual.png', 'diff.png', 'report.html'].map((end) =>
    join(import.meta.dirname, `__screenshots__/kit/invoice.${end}`),
  );
  onTestFinished(() => written.forEach((path) => rmSync(path, { force: true })));
  await expect(page).toMatchScreenshot('invoice');
  expect(written.map(existsSync)).toEqual([false, false, false]);

  await page.run(change);
  await expect(page).not.toMatchScreenshot('invoice');
  expect(readFileSync(written[0]).equals(await page.screenshot())).toBe(true);
  const pictures = [written[0].replace('.actual', ''), ...written.slice(0, 2)];
  for (const path of pictures)
    expect(readFileSync(written[2], 'utf8')).toContain(readFileSync(path, 'base64'));
  expect(PNG.sync.read(readFileSync(written[1])).data.includes(Buffer.from([255, 0, 0, 255]))).toBe(
    true,
  );
});

test('one level of one channel in one pixel fails, as do another size and a damaged baseline', async () => {
  const png = (width, red) =>
    PNG.sync.write(
      Object.assign(new PNG({ width, height: 1 }), {
        data: Buffer.alloc(width * 4, 255).fill(red, 0, 1),
      }),
    );
  const path = join(scratchFolder(), 'a.png');
  const compare = (actual, options) =>
    compareScreenshot(actual, path, { update: 'missing', ...options });
  writeFileSync(path, png(2, 200));
  expect(await compare(png(2, 201))).toEqual({
    passes: false,
    message: expect.stringContaining('in 1 pixels'),
  });
  expect((await compare(png(2, 201), { maxDifferentPixels: 1 })).passes).toBe(true);
  expect((await compare(png(3, 200))).message).toContain('3 × 1, but its baseline is 2 × 1');
  vi.stubEnv('PRALINE_UPDATE', '1');
  onTestFinished(() => void vi.unstubAllEnvs());
  expect((await compareScreenshot(png(3, 1), path)).message).toContain('Wrote');
  writeFileSync(path, 'damaged');
  expect((await compare(png(2, 200))).message).toContain('not a readable PNG');
});

test('under Vitest a missing baseline fails in CI and is written elsewhere, and -u updates', async () => {
  const folder = scratchFolder();
  const project = join(import.meta.dirname, '../..');
  const config = {
    test: { globals: true, setupFiles: join(project, 'src/testing/vitest.ts') },
    server: { fs: { strict: false } },
  };
  writeFileSync(join(folder, 'vitest.config.mjs'), `export default ${JSON.stringify(config)}`);
  const passes = async (width, CI, ...flags) => {
    const bytes = [...PNG.sync.write(new PNG({ width, height: 1 }))];
    writeFileSync(
      join(folder, 'a.test.js'),
      `test('a', () => expect(new Uint8Array([${bytes}])).toMatchScreenshot('dot'))`,
    );
    const args = [join(project, 'node_modules/vitest/vitest.mjs'), 'run', ...flags];
    const run = promisify(execFile)(process.execPath, args, {
      cwd: folder,
      env: { PATH: process.env.PATH, CI },
    });
    return run.then(
      () => true,
      ({ stderr }) => stderr.match(/has no baseline|its baseline is/)?.[0] ?? stderr,
    );
  };
  expect(await passes(1, 'true')).toBe('has no baseline');
  expect(readdirSync(join(folder, '__screenshots__/a'))).toEqual([
    'dot.actual.png',
    'dot.report.html',
  ]);
  expect(await passes(1, undefined)).toBe(true);
  expect(await passes(2, undefined)).toBe('its baseline is');
  expect(await passes(2, undefined, '-u')).toBe(true);
  expect(await passes(2, 'true')).toBe(true);
});

test('a query waits for its view, and one that fails lists what was there', async () => {
  const page = await scene(
    () => {
      app.window.contentView = new P.View({
        subviews: ['Save', 'Save as', 'Quit'].map((title) => new P.Button({ title })),
      });
    },
    { timeout: 1000 },
  );
  await expect(page.find({ role: 'button', name: 'Sav' })).rejects.toEqual(
    pralineError('query-failed', 'button "Save as"\n  button "Quit"'),
  );
  await expect(page.click({ name: /^Save/ })).rejects.toEqual(
    pralineError('query-failed', '2 views match'),
  );
  const found = page.find({ name: 'Late' });
  await page.run(() => app.window.contentView.addSubview(new P.Label({ text: 'Late' })));
  expect((await found).role).toBe('text');
  expect(PNG.sync.read(Buffer.from(await page.screenshot({ name: 'Quit' })))).toMatchObject({
    width: 400,
    height: 28,
  });
});

test('a failure shows what the page threw, a plain view is found by id, and bad queries are named', async () => {
  const page = await scene(
    () => {
      const subviews = [
        new P.Button({ title: 'Go', action: () => null.oops }),
        new P.View({ id: 'flat' }),
        new P.View({ id: 'panel', layout: { height: 9 } }),
      ];
      app.window.contentView = new P.View({ subviews });
    },
    { timeout: 500 },
  );
  await page.click({ name: 'Go' });
  await expect(page.find({ name: 'Done' })).rejects.toThrow(/In the page:\n.*oops/);
  page.errors.length = 0;
  expect((await page.find({ id: 'panel' })).frame).toEqual({ x: 0, y: 28, width: 400, height: 9 });
  await expect(page.click({ id: 'flat' })).rejects.toThrow('has no size');
  await expect(page.find({ title: 'Go' })).rejects.toEqual(
    pralineError('unknown-option', '"title"'),
  );
  await expect(page.click('Go')).rejects.toEqual(
    pralineError('invalid-value', 'A query must be an object'),
  );
});

test('a browser that is not there is named', async () => {
  vi.stubEnv('PRALINE_BROWSER', '/no/such/browser');
  onTestFinished(() => void vi.unstubAllEnvs());
  await expect(launchBrowser()).rejects.toEqual(
    pralineError('browser-not-found', '/no/such/browser'),
  );
});

test('it composes, pastes, masks, sets the locale and gives the semantic tree as text', async () => {
  const page = await scene(
    () => {
      t.clock = new P.Label({
        id: 'clock',
        text: `${navigator.language} ${(1.5).toLocaleString()} ${new Date(0).getHours()}`,
      });
      const field = new P.TextField({ accessibilityLabel: 'Name' });
      const box = new P.View({
        accessibilityLabel: 'Box',
        subviews: [field, new P.Button({ type: 'checkbox', title: 'Agree' })],
      });
      app.window.contentView = new P.View({ subviews: [box, t.clock] });
    },
    { locale: 'de-DE', timeZone: 'Asia/Tokyo', pixelRatio: 2 },
  );
  await page.click({ name: 'Name' });
  await page.compose(['e', 'é']);
  await page.paste('clair');
  expect((await page.find({ text: 'clai' })).value).toBe('éclair');
  expect(await page.semanticSnapshot({ name: 'Box' })).toBe(
    'group "Box"\n  textbox "Name" = "éclair" [focused]\n  checkbox "Agree" [unchecked]',
  );
  await page.find({ name: 'de-DE 1,5 9' });

  const shots = () =>
    Promise.all(
      [[], [{ id: 'clock' }]].map(async (mask) =>
        Buffer.from(await page.screenshot(undefined, { mask })),
      ),
    );
  const before = await shots();
  await page.run(() => void (t.clock.text = 'later'));
  expect((await shots()).map((png, at) => png.equals(before[at]))).toEqual([false, true]);
});

test.each(['mac', 'pc'])("Mod and the clipboard's keys work with the keymap %s", async (keymap) => {
  if (keymap === 'mac') needsChromium('needs CDP, to send a command with a key');
  const page = await open('examples/hello/', { keymap });
  await page.click({ role: 'textbox' });
  await page.type('ab');
  await page.press('Mod+a', 'Mod+c', 'ArrowRight', 'Mod+v');
  expect((await page.find({ role: 'textbox' })).value).toBe('abab');
  await page.press('Mod+a', 'Mod+x', 'c', 'Mod+v', 'Mod+v', 'Mod+z');
  expect((await page.find({ role: 'textbox' })).value).toBe('cabab');
  const isMac = await page.run(() => navigator.platform.startsWith('Mac'));
  expect(isMac).toBe(keymap === 'mac');
});
