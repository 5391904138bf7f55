import { mkdtempSync, rmSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { build, mergeConfig, preview } from 'vite';
import { launchBrowser } from '../../src/testing/index.js';
import config from '../../vite.config.js';

/** Serves a production build of the examples and test pages, which loads far faster than the dev server. */
export default async function setup(project) {
  const root = join(import.meta.dirname, '../..');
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
  const own = ['blank', 'embedding'].map((name) => join(root, `test/pages/${name}.html`));
  // Built together, the pages would share dozens of chunks and all of Pixi, which slows every test.
  for (const input of [...config.build.rolldownOptions.input, ...own])
    await build({ ...settings, build: { ...settings.build, rolldownOptions: { input } } });
  const server = await preview(settings);
  project.provide('origin', server.resolvedUrls.local[0]);
  // The first launch unpacks the packaged browser, which two workers must not do at once.
  if (project.config.provide?.engine !== 'firefox') await (await launchBrowser()).close();
  return async () => {
    await server.close();
    rmSync(outDir, { recursive: true });
  };
}
