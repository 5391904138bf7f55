import { test } from 'vitest';
import { browserHands } from '../support/browser-hands.js';
import { gallerySections } from '../support/gallery.js';
import { runMonkey } from '../support/monkey.js';
import { usePages } from '../support/pages.js';
import { RUN_SEED } from '../support/random.js';

const DEMOS = ['gallery', 'explorer', 'notes', 'diagram'];

/** For all the demos together. Each round has a fresh page and a seed of its own, so it can be run alone. */
const EVENTS = Number(process.env.EVENTS ?? 160);
const ROUND = Math.min(250, Math.ceil(EVENTS / DEMOS.length));

const { open } = usePages();
const sections = gallerySections();
const rounds = Array.from({ length: Math.ceil(EVENTS / ROUND) }, (_, round) => {
  const [demo, seed] = [DEMOS[round % DEMOS.length], RUN_SEED + round];
  const { id } = sections[(RUN_SEED + Math.floor(round / DEMOS.length)) % sections.length];
  return [demo === 'gallery' ? `gallery/?section=${id}&` : `${demo}/?`, seed];
});

test.each(rounds)(
  'the monkey breaks nothing in %sseed=%d',
  { timeout: 180_000 },
  async (path, seed) => {
    const page = await open(`examples/${path}renderer=webgl&keymap=pc`, {
      width: 760,
      height: 520,
      timeout: 30_000,
    });
    try {
      await runMonkey(await browserHands(page), { seed, events: ROUND });
    } finally {
      await page.puppeteer.evaluate(
        () => ((Storage.prototype.setItem = () => {}), localStorage.clear()),
      );
    }
  },
);
