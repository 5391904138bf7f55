import { expect, test } from 'vitest';
import { accessibleNodes, takeSpoken } from '../support/accessibility.js';
import { usePages } from '../support/pages.js';

const { scene } = usePages();

const form = () =>
  scene(
    () => {
      t.status = new P.Label({ accessibilityRole: 'status', text: 'Ready' });
      t.late = new P.Label({ accessibilityRole: 'status', text: 'Saved', isHidden: true });
      const date = new P.DatePicker({ accessibilityLabel: 'Due' });
      app.window.contentView = new P.View({ subviews: [date, t.status, t.late] });
    },
    { renderer: 'canvas' },
  );

test('announcements come as text into live regions that were there before, and leave again', async () => {
  const page = await form();
  const live = async () =>
    (await accessibleNodes(page))
      .filter(({ parent }) => parent?.live && parent.role !== 'status')
      .map(({ name, parent }) => [parent.live, name]);
  await page.run(() => void (t.regions = [...document.querySelectorAll('[aria-live]')]));
  await page.run(() => (app.announce('<b>Sent</b>'), app.announce('Offline', { isUrgent: true })));
  await page.run(() => app.announce('<b>Sent</b>'));
  expect(await live()).toEqual([
    ['polite', '<b>Sent</b>'],
    ['polite', '<b>Sent</b>'],
    ['assertive', 'Offline'],
  ]);
  expect(await page.run(() => t.regions.map((region) => region.childElementCount))).toEqual([2, 1]);
  await page.advanceTime(5000);
  expect(await live()).toEqual([]);

  await page.run(() => {
    for (let count = 0; count < 10_000; count++) app.announce(`${count}`);
  });
  expect(await takeSpoken(page)).toEqual(['9995', '9996', '9997', '9998', '9999']);
});

test('what ARIA would leave unsaid is said once: a new error, and a status that comes with its text', async () => {
  const page = await form();
  expect(await takeSpoken(page)).toEqual([]);
  await page.click({ role: 'textbox' });
  await page.type('soon');
  await page.press('Enter');
  expect(await takeSpoken(page)).toEqual([expect.stringMatching(/^!Due: “soon” is not a date/)]);
  await page.run(() => void (t.status.text = 'A live region says this itself'));
  await page.run(() => void (t.late.isHidden = false));
  expect(await takeSpoken(page)).toEqual(['Saved']);
});

test('a modal dialog holds the regions that speak, and a status that changed under it is told', async () => {
  const page = await form();
  await page.run(() => void new P.Alert({ title: 'Send?' }).show(app.window));
  await page.run(() => ((t.status.text = 'Sent'), app.announce('Still here')));
  expect(await page.run(() => document.querySelector('[aria-modal] [aria-live]').textContent)).toBe(
    'Still here',
  );
  await page.press('Enter');
  expect(await takeSpoken(page)).toEqual(['Sent']);
});
