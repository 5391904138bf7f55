import { expect, test } from 'vitest';
import { needsChromium } from '../support/firefox.js';
import { pixelsOf, RENDERERS, usePages } from '../support/pages.js';

const { blank } = usePages();

/** A page that is served with a content security policy. */
async function pageUnder(policy) {
  needsChromium('Firefox reports what a policy blocks as errors of the page');
  const page = await blank({ page: 'embedding' });
  const { puppeteer } = page;
  await puppeteer.setRequestInterception(true);
  puppeteer.on('request', async (request) => {
    if (!request.isNavigationRequest()) return request.continue();
    const body = await (await fetch(request.url())).text();
    const headers = { 'Content-Security-Policy': policy };
    return request.respond({ body, contentType: 'text/html', headers });
  });
  await puppeteer.reload();
  return page;
}

test.each(RENDERERS)(
  'under a strict policy, typing, pasting, images, Pixi views and all fonts but WOFF2 work (%s)',
  async (renderer) => {
    const page = await pageUnder("default-src 'self'; script-src 'self' 'wasm-unsafe-eval'");
    const loaded = await page.run(async (renderer) => {
      window.app = await P.mount(document.querySelector('canvas'), { renderer });
      const source = new OffscreenCanvas(20, 20);
      Object.assign(source.getContext('2d'), { fillStyle: '#f00' }).fillRect(0, 0, 20, 20);
      const container = new t.PIXI.Graphics().rect(0, 0, 20, 20).fill('#00ff00');
      const layout = { width: 20, height: 20 };
      const subviews = [
        new P.ImageView({ image: await source.convertToBlob(), layout }),
        new P.PixiView({ container, layout }),
        (t.text = new P.TextView({ accessibilityLabel: 'Notes' })),
      ];
      app.window.contentView = new P.View({ subviews });
      const fonts = [fontUrls.latin, fontUrls.hebrew, fontUrls.arabic].map((url) =>
        app.fonts.load(url).catch(({ code, message }) => `${code}: ${message}`),
      );
      return [app.renderer, ...(await Promise.all(fonts))];
    }, renderer);
    expect(loaded).toEqual([
      renderer,
      'Inter',
      'Noto Sans Hebrew',
      expect.stringMatching(/^font-unsupported: .*arabic.*'unsafe-eval'.*as WOFF/),
    ]);

    await page.click({ name: 'Notes' });
    await page.type('a');
    const { runs, box } = await page.run(() => {
      const input = document.activeElement;
      const clipboardData = new DataTransfer();
      clipboardData.setData('text/html', '<span style="font-weight: 700">b</span>');
      input.dispatchEvent(new ClipboardEvent('paste', { clipboardData, cancelable: true }));
      return { ...t.text.richText.paragraphs[0], box: input.getBoundingClientRect().toJSON() };
    });
    expect(runs).toEqual([{ text: 'a' }, { text: 'b', attributes: { weight: 700 } }]);
    expect(box).toMatchObject((await page.find({ name: 'Notes' })).frame);
    const pixels = await pixelsOf(page);
    expect([pixels.at(10, 10), pixels.at(10, 30)]).toEqual(['#ff0000', '#00ff00']);
  },
);

test('without the allowance for WebAssembly, mount says what is missing', async () => {
  const page = await pageUnder("default-src 'self'; script-src 'self'");
  const failure = await page.puppeteer.evaluate(() =>
    P.mount(document.querySelector('canvas')).catch(({ code, message }) => `${code}: ${message}`),
  );
  expect(failure).toMatch(/^wasm-unavailable: .*'wasm-unsafe-eval'/);
});
