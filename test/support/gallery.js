import { readdirSync, readFileSync } from 'node:fs';
import { createRequire } from 'node:module';
import { join } from 'node:path';

/** Without the list of sections, so that adding one changes no other baseline. */
export const PAGE = { id: 'page' };

export const LOOKS = {
  light: { pixelRatio: 2 },
  dark: { appearance: 'dark' },
  rtl: { direction: 'rtl' },
};

/** In the order of the gallery's list. */
export function gallerySections() {
  const folder = join(import.meta.dirname, '../../examples/gallery/sections');
  return readdirSync(folder)
    .map((file) => ({
      id: file.replace('.ts', ''),
      title: /Section = \{\s+title: '(.*)'/.exec(readFileSync(join(folder, file), 'utf8'))[1],
    }))
    .sort((a, b) => a.title.localeCompare(b.title, 'en'));
}

export const openGallery = (
  open,
  section,
  { direction = 'ltr', renderer = 'webgl', ...options } = {},
) =>
  open(
    `examples/gallery/?section=${section}&direction=${direction}&renderer=${renderer}&keymap=pc`,
    {
      width: 760,
      height: 520,
      ...options,
    },
  );

/** A whole page, which has a `main`, is also held to axe's best practices. */
export async function axeViolations(page) {
  if (!(await page.run(() => 'axe' in window))) {
    const path = createRequire(import.meta.url).resolve('axe-core/axe.min.js');
    await page.puppeteer.evaluate(readFileSync(path, 'utf8'));
  }
  return page.run(async () => {
    const runOnly = ['wcag2a', 'wcag2aa', 'wcag21a', 'wcag21aa'];
    const options = document.querySelector('main') ? {} : { runOnly };
    const { violations } = await window.axe.run(document, {
      ...options,
      resultTypes: ['violations'],
    });
    return violations.map(({ id, nodes }) => `${id}: ${nodes[0].html}`);
  });
}
