import { expect, test } from 'vitest';
import { usePages } from '../support/pages.js';

const { scene } = usePages();

async function form() {
  t.name = P.signal('Ada');
  t.label = new P.Label({ text: t.name });
  t.button = new P.Button({
    id: 'save',
    title: t.name,
    layout: { width: 120 },
    trackingAreas: [
      new P.TrackingArea({ rect: { x: 0, y: 0, width: 40, height: 28 }, cursor: 'help' }),
    ],
    action: () => t.log.push('saved'),
  });
  const box = new P.View({
    layout: { padding: 16, gap: 8 },
    actions: { copy() {} },
    subviews: [t.label, t.button],
  });
  app.window.contentView = new P.View({ subviews: [box] });
  t.inspector = await P.openInspector(app);
}
const inspected = () => scene(form, { page: 'embedding', width: 560, height: 760 });

test('picking a view shows its place in the tree and its facts, and does not work it', async () => {
  const page = await inspected();
  await page.click({ name: 'Pick' });
  await page.click({ id: 'save' });
  expect([
    await page.takeLog(),
    await page.run(() => [t.inspector.selectedView.id, t.inspector.isPicking]),
  ]).toEqual([[], ['save', false]]);
  const facts = (await page.findAll({ role: 'gridcell' })).map(({ name }) => name).join('|');
  for (const fact of [
    'frame|16, 40  120 × 28',
    'width|120',
    'title|"Ada"',
    '0, 0  40 × 28|always, help',
    'View|copy',
  ])
    expect(facts).toContain(fact);
  await page.advanceTime(200);
  await expect(page).toMatchScreenshot('picked', { mask: [{ id: 'frame-cost' }] });
  await page.click({ id: 'save' });
  expect(await page.takeLog()).toEqual(['saved']);
});

test('it flashes only what is drawn afresh, follows changes, causes no frame, and closes with its app', async () => {
  const page = await inspected();
  const flashes = () => page.run(() => document.querySelectorAll('[data-kind=flash]').length);
  const frames = await page.run(() => app.stats.frames);
  await page.click({ name: 'Flash redraws' });
  await page.run(() => void (t.inspector.selectedView = t.label));
  expect(await page.run(() => app.stats.frames)).toBe(frames);
  await page.run(() => void (t.label.color = 'red'));
  expect(await flashes()).toBe(1);
  await page.advanceTime(250);
  expect([await flashes(), (await page.find({ id: 'frame-cost' })).name]).toEqual([
    0,
    expect.stringMatching(/^Layout [\d.]+ ms.*afresh: 1\. Draw calls: \d/s),
  ]);
  await page.run(() => void (t.name.value = 'Grace'));
  await page.advanceTime(200);
  await page.find({ name: 'Label  “Grace”' });
  await page.run(() => app.destroy());
  expect(await page.run(() => document.querySelectorAll('canvas, body div').length)).toBe(1);
});
