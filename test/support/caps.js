import { existsSync, readFileSync } from 'node:fs';
import { expect, onTestFinished } from 'vitest';
import { usePages } from './pages.js';

const MIB = 2 ** 20;
const MOST_HEAP = 512 * MIB;
const MOST_MEMORY = 1024 * MIB;

/** The most that any page's process has held, images and WebAssembly included. Only Linux tells. */
async function peakMemoryIn(browser) {
  const session = await browser.target().createCDPSession();
  const { processInfo } = await session.send('SystemInfo.getProcessInfo');
  const peaks = processInfo
    .filter(({ type }) => type === 'renderer')
    .map(({ id }) => `/proc/${id}/status`)
    .filter(existsSync)
    .map((path) => Number(/VmHWM:\s*(\d+)/.exec(readFileSync(path, 'utf8'))?.[1] ?? 0) * 1024);
  return Math.max(0, ...peaks);
}

/**
 * Pages that crash when their script's heap outgrows a cap, and fail their test if the whole process
 * outgrew another. A page that hangs cannot hold up the test's own time limit, as code in Node can.
 */
export function useCappedPages() {
  const { scene } = usePages({ args: [`--js-flags=--max-old-space-size=${MOST_HEAP / MIB}`] });
  return {
    async scene(...settings) {
      const page = await scene(...settings);
      // The limit counts the young generation too.
      const heapLimit = await page.run(() => performance.memory.jsHeapSizeLimit);
      expect(heapLimit).toBeLessThan(MOST_HEAP * 1.5);
      onTestFinished(async () =>
        expect(await peakMemoryIn(page.puppeteer.browser())).toBeLessThan(MOST_MEMORY),
      );
      return page;
    },
  };
}
