import { test } from 'vitest';
import { browserHands } from '../support/browser-hands.js';
import { gallerySections } from '../support/gallery.js';
import { runMonkey } from '../support/monkey.js';
import { usePages } from '../support/pages.js';
import { RUN_SEED } from '../support/random.js';

const sections = gallerySections();

/** Each gives the start of an address, for its `turn`th round. */
const DEMOS = [
  (turn) => `gallery/?section=${sections[turn % sections.length].id}&`,
  // With all its rows, most of a round goes in waiting for sorts and filters.
  (turn) => (turn % 10 === 5 ? 'explorer/?' : 'explorer/?rows=20000&'),
  () => 'notes/?',
  () => 'diagram/?',
];

/** For all the demos together. A round has a fresh page and follows from its seed, so it can be run alone. */
const EVENTS = Number(process.env.EVENTS ?? (import.meta.env.MODE === 'long' ? 100_000 : 160));
const ROUND = Math.min(500, Math.ceil(EVENTS / DEMOS.length));

const { open } = usePages();
const rounds = Array.from({ length: Math.ceil(EVENTS / ROUND) }, (_, round) => {
  const seed = RUN_SEED + round;
  return [DEMOS[seed % DEMOS.length](Math.floor(seed / DEMOS.length)), seed];
});

test.each(rounds)(
  'the monkey breaks nothing in %sseed=%d',
  { timeout: 600_000 },
  async (path, seed) => {
    const page = await open(`examples/${path}renderer=webgl&keymap=pc`, {
      width: 760,
      height: 520,
      timeout: 30_000,
    });
    try {
      const hands = await browserHands(page, { mayReadClipboard: seed % 3 === 0 });
      await runMonkey(hands, { seed, events: ROUND });
    } finally {
      await page.puppeteer.evaluate(
        () => ((Storage.prototype.setItem = () => {}), localStorage.clear()),
      );
    }
  },
);
