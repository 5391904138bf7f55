import { existsSync, mkdtempSync, rmSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { build, mergeConfig, preview } from 'vite';
import { packagedChromium } from '../../src/testing/chromium.js';
import { launchBrowser } from '../../src/testing/index.js';
import config from '../../vite.config.js';

const root = join(import.meta.dirname, '../..');

/**
 * Builds each page when it is first asked for. Built together, the pages would share dozens of
 * chunks and all of Pixi, which slows every test.
 */
function buildOnDemand(settings) {
  const builds = new Map();
  const buildPage = (input) =>
    build({ ...settings, build: { ...settings.build, rolldownOptions: { input } } });
  const middleware = (request, _response, next) => {
    const input = join(root, request.url.split('?')[0].replace(/\/$/, '/index.html'));
    if (!input.endsWith('.html') || !existsSync(input)) return next();
    if (!builds.has(input)) builds.set(input, buildPage(input));
    builds.get(input).then(() => next(), next);
  };
  return {
    name: 'build-on-demand',
    configurePreviewServer: (server) => void server.middlewares.use(middleware),
  };
}

/**
 * Whether the tests get the packaged Chromium, which made the baselines. This first launch also
 * unpacks it, which two workers must not do at once.
 */
async function isPinned() {
  const browser = await launchBrowser();
  const [program, version] = [browser.process().spawnfile, await browser.version()];
  await browser.close();
  if (program === (await packagedChromium())) return true;
  console.warn(
    `The packaged Chromium is not in use, so the tests run in ${version} (${program}).\n` +
      'Screenshots are compared loosely and cannot be updated, and a few tests are skipped.',
  );
  return false;
}

/** Serves production builds of the examples and test pages, which load far faster than the dev server. */
export default async function setup(project) {
  const outDir = mkdtempSync(join(tmpdir(), 'praline-pages-'));
  const settings = mergeConfig(config, {
    configFile: false,
    root,
    logLevel: 'error',
    // React's StrictMode does nothing in a production build of it.
    define: { 'process.env.NODE_ENV': '"development"' },
    build: { outDir, emptyOutDir: false, minify: false, reportCompressedSize: false },
    preview: { host: '127.0.0.1', port: 0 },
  });
  const server = await preview({ ...settings, plugins: [buildOnDemand(settings)] });
  project.provide('origin', server.resolvedUrls.local[0]);
  project.provide('isPinned', project.config.provide?.engine !== 'firefox' && (await isPinned()));
  return async () => {
    await server.close();
    rmSync(outDir, { recursive: true });
  };
}
