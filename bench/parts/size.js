import { gzipSync } from 'node:zlib';
import { ROUNDS, serve } from '../harness.js';
import { print } from '../report.js';

/** An app with a label and a button: all that it fetches, and how soon it shows. */
export async function size({ browser }) {
  const server = await serve('smallest');
  for (const renderer of ['webgl', 'canvas']) {
    const times = [];
    const bytes = new Map();
    for (let round = 0; round < ROUNDS; round++) {
      const page = await browser.newPage();
      const urls = [];
      await page.setCacheEnabled(false);
      page.on('request', (request) => request.url().startsWith('http') && urls.push(request.url()));
      await page.goto(`${server.resolvedUrls.local[0]}?${renderer}`);
      times.push(await (await page.waitForFunction(() => window.firstFrame)).jsonValue());
      await page.close();
      for (const url of round === 0 ? urls : [])
        bytes.set(
          new URL(url).pathname,
          gzipSync(Buffer.from(await (await fetch(url)).arrayBuffer())).length,
        );
    }
    console.log(`\nA label and a button (${renderer})`);
    for (const [path, length] of bytes)
      if (length > 10_000) print(path.split('/').at(-1).slice(0, 33), [length / 1000], 'KB');
    print(
      'All that is fetched, gzipped',
      [[...bytes.values()].reduce((a, b) => a + b) / 1000],
      'KB',
      600,
    );
    print('Time to the first frame', times, 'ms');
  }
  await server.close();
}
