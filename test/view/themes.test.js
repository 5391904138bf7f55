import { wcagContrast } from 'culori';
import fc from 'fast-check';
import { Button, Label, Menu, Popover, TextField, TextView, View } from 'praline-ui';
import { describe, expect, test } from 'vitest';
import { openGallery, PAGE } from '../support/gallery.js';
import { headlessApp, pralineError, SEED } from '../support/headless.js';
import { pixelsOf, usePages } from '../support/pages.js';

const { open, scene } = usePages();

const SURFACES = ['window', 'content', 'alternate', 'bar', 'floating', 'field'].map(
  (name) => `${name}Background`,
);
const on = (inks, papers, least) =>
  inks.flatMap((ink) => papers.map((paper) => [ink, paper, least]));
const tooFaint = ({ colors }, pairs) =>
  pairs.filter(([ink, paper, least]) => !(wcagContrast(colors[ink], colors[paper]) >= least));

describe.each([
  ['light', 'normal', 4.5],
  ['dark', 'normal', 4.5],
  ['light', 'high', 7],
  ['dark', 'high', 7],
])('the %s theme with %s contrast', (appearance, contrast, least) => {
  const ofAccent = [
    ...on(['textOnAccent'], ['accent', 'accentHover', 'accentPressed'], least),
    ...on(['text'], ['textSelection', 'tokenFill'], least),
    ...on(['linkText'], SURFACES.slice(0, 2), least),
    ...on(['focusRing'], ['windowBackground', 'contentBackground', 'floatingBackground'], 3),
    ...(contrast === 'high' ? on(['accent'], SURFACES, 3) : []),
  ];

  test('meets WCAG', async () => {
    const app = Object.assign((await headlessApp()).app, { appearance, contrast });
    const pairs = [
      ...ofAccent,
      ...on(
        ['text', 'secondaryText', 'dangerText', 'warningText', 'linkText'],
        [...SURFACES, 'control'],
        least,
      ),
      ...on(['text'], ['inactiveSelection', 'textHighlight'], least),
      ...on(['placeholderText'], ['fieldBackground'], least),
      ...on(['strongBorder', 'focusRing'], SURFACES, 3),
      ...(contrast === 'high'
        ? on(['controlBorder', 'separator', 'disabledText'], SURFACES, 3)
        : []),
    ];
    expect(tooFaint(app.theme, pairs)).toEqual([]);
  });

  test('stays readable with any accent, whose states can be told apart', () => {
    const channel = fc.oneof(fc.nat(255), fc.constantFrom(0, 255));
    const property = fc.property(channel, channel, channel, (...rgb) => {
      const accent = `#${Buffer.from(rgb).toString('hex')}`;
      const { theme } = new View({ themeOverrides: { appearance, contrast, accent } });
      const { colors } = theme;
      expect(tooFaint(theme, ofAccent)).toEqual([]);
      expect(new Set([colors.accent, colors.accentHover, colors.accentPressed]).size).toBe(3);
      if (contrast === 'normal') expect(colors.accent).toBe(accent);
    });
    fc.assert(property, { ...SEED, numRuns: 300 });
  });
});

test('overrides nest, and a subtree of another appearance takes the other variants', async () => {
  const { app, show } = await headlessApp();
  app.themeOverrides = {
    accent: 'green',
    colors: {
      '--brand': { light: 'red', dark: 'blue', highContrastDark: 'cyan' },
      '--mark': 'accent',
      focusRing: 'black',
    },
  };
  const leaf = new View();
  const pane = new View({
    themeOverrides: { appearance: 'dark', cornerRadius: 0 },
    subviews: [leaf],
  });
  await show(new View({ subviews: [pane] }));
  expect(app.theme.colors).toMatchObject({
    '--brand': 'red',
    '--mark': '#008000',
    focusRing: 'black',
  });
  expect(leaf.theme).toMatchObject({
    appearance: 'dark',
    cornerRadius: 0,
    colors: { '--brand': 'blue', accent: '#008000' },
  });
  app.contrast = 'high';
  expect([app.theme.colors['--brand'], leaf.theme.colors['--brand']]).toEqual(['red', 'cyan']);
  app.window.contentView.addSubview(leaf);
  expect(leaf.theme).toBe(app.theme);
});

test('a new font or control height lays out its subtree again, and no other', async () => {
  const { app, show } = await headlessApp();
  const column = () =>
    new View({
      layout: { alignItems: 'flex-start' },
      subviews: [
        new Label({ text: 'Praline' }),
        new Button({ title: 'Go' }),
        new TextField({ value: 'Praline' }),
      ],
    });
  const [inside, outside] = [column(), column()];
  const notes = new TextView({ value: 'word '.repeat(100), layout: { width: 200, height: 60 } });
  inside.addSubview(notes);
  await show(new View({ subviews: [inside, outside] }));
  const heights = ({ subviews }) => subviews.slice(0, 3).map(({ frame }) => frame.height);
  const tallest = (view) => Math.max(view.frame.height, ...view.subviews.map(tallest));
  const [before, textHeight] = [heights(outside), tallest(notes)];
  inside.themeOverrides = { font: { size: 26 }, controlHeight: 50 };
  await app.idle();
  expect([heights(inside), heights(outside)]).toEqual([[2 * before[0], 50, 50], before]);
  expect(tallest(notes)).toBeGreaterThan(2 * textHeight);
  inside.themeOverrides = null;
  await app.idle();
  expect(heights(inside)).toEqual(before);
});

test('menus and popovers take the theme of the view that opened them, live', async () => {
  const { app, show } = await headlessApp();
  const anchor = new View({ layout: { height: 20 }, themeOverrides: { appearance: 'dark' } });
  await show(new View({ subviews: [anchor] }));
  const popover = new Popover({ contentView: new Label({ text: 'Hint' }) });
  popover.show(anchor);
  new Menu({ items: [{ id: 'a', title: 'A' }] }).popUp(popover.contentView);
  const menu = app.window.contentView.superview.subviews.at(-1);
  expect([popover.contentView.theme.appearance, menu.theme.appearance]).toEqual(['dark', 'dark']);
  anchor.themeOverrides = { accent: '#008000' };
  expect(menu.theme).toBe(anchor.theme);
});

test('bad overrides are refused, and a token that nothing defines is reported', async () => {
  const { app, show, errors } = await headlessApp();
  const refuses = (overrides, code, text) =>
    expect(() => (app.themeOverrides = overrides)).toThrow(pralineError(code, text));
  refuses({ accent: 'bluish' }, 'invalid-color', 'accent');
  refuses({ accent: { light: 'red' } }, 'invalid-color', 'accent.dark');
  refuses({ colors: { brand: 'red' } }, 'unknown-option', '"--brand"');
  refuses({ colors: { seperator: 'red' } }, 'unknown-option', 'Did you mean "separator"');
  refuses({ colors: { '--a': '--b' } }, 'invalid-value', 'built-in token');
  expect(app.themeOverrides).toBe(null);
  await show(new View({ background: '--missing' }));
  expect(errors).toEqual([pralineError('invalid-color', 'themeOverrides.colors')]);
});

test("pixels follow overrides, and the system's contrast and motion settings, live", async () => {
  const page = await scene(
    () => {
      app.themeOverrides = {
        colors: { '--mark': { light: '#ff0000', dark: '#000000', highContrastLight: '#0000ff' } },
      };
      const square = (x) =>
        new P.View({ frame: { x, y: 0, width: 20, height: 20 }, background: '--mark' });
      app.window.contentView = new P.View({ subviews: [square(0), (t.second = square(20))] });
    },
    { motion: 'full' },
  );
  const colors = async () =>
    ((pixels) => [pixels.at(10, 10), pixels.at(30, 10)])(await pixelsOf(page));
  await page.run(() => void (t.second.themeOverrides = { colors: { '--mark': '#00ff00' } }));
  expect([await colors(), await page.run(() => app.reducesMotion)]).toEqual([
    ['#ff0000', '#00ff00'],
    false,
  ]);

  const session = await page.puppeteer.createCDPSession();
  await session.send('Emulation.setEmulatedMedia', {
    features: [
      { name: 'prefers-contrast', value: 'more' },
      { name: 'prefers-reduced-motion', value: 'reduce' },
    ],
  });
  // Without `idle`, which would read the settings itself.
  await page.puppeteer.waitForFunction(() => app.theme.contrast === 'high' && app.reducesMotion);
  expect(await colors()).toEqual(['#0000ff', '#00ff00']);
  await page.run(() => void (app.contrast = 'normal'));
  expect(await colors()).toEqual(['#ff0000', '#00ff00']);
});

test.each(['light', 'dark'])('buttons in high contrast, %s', async (appearance) => {
  const page = await openGallery(open, 'buttons', { appearance, contrast: 'high' });
  await expect(await page.screenshot(PAGE)).toMatchScreenshot(`high-contrast-${appearance}`);
});
