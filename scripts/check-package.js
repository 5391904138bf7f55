// Installs the package outside the checkout, from a tarball and from git, and follows the README
// there: its app under Vite's dev server and in a production build, its test, and that test's
// failure. The git install sees only what has been committed.
import assert from 'node:assert/strict';
import { execSync, spawnSync } from 'node:child_process';
import { mkdirSync, mkdtempSync, readdirSync, readFileSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { pathToFileURL } from 'node:url';
import { gzipSync } from 'node:zlib';
import { ENTRY_POINTS } from './entry-points.js';

const project = join(import.meta.dirname, '..');
const scratch = mkdtempSync(join(tmpdir(), 'praline-package-'));
const run = (command, cwd) =>
  execSync(command, { cwd, stdio: ['ignore', 'pipe', 'inherit'], encoding: 'utf8' });

const readme = readFileSync(join(project, 'README.md'), 'utf8');
const block = (language, index = 0) =>
  readme.split(`\`\`\`${language}\n`)[index + 1].split('```')[0];
const { devDependencies } = JSON.parse(readFileSync(join(project, 'package.json'), 'utf8'));

/** Parts that the README's app does not use, each with a text that only it holds. */
const UNUSED = {
  'the inspector': 'Flash redraws',
  tables: 'heightOfRow',
  'split views': 'holdingPriority',
};

/** For all that the README's app fetches, gzipped. */
const MOST_BYTES = 600_000;

const TSCONFIG = {
  compilerOptions: {
    strict: true,
    noEmit: true,
    target: 'ES2022',
    module: 'ESNext',
    moduleResolution: 'bundler',
    types: [],
  },
  files: ['main.ts'],
};

/** Returns the gzipped bytes of all that the page fetched. */
async function greet(server, label) {
  const { launch } = await import('../dist/testing/index.js');
  const page = await launch(server.resolvedUrls.local[0], { timeout: 60_000 });
  try {
    await page.click({ role: 'textbox' });
    await page.type('Praline\n');
    await page.find({ name: 'Hello, Praline!' });
    assert.deepEqual(page.errors, []);
    const urls = await page.puppeteer.evaluate(() =>
      performance.getEntriesByType('resource').map(({ name }) => name),
    );
    let bytes = 0;
    for (const url of new Set(urls))
      bytes += gzipSync(await (await fetch(url)).arrayBuffer()).length;
    console.log(`ok: ${label}, ${bytes} bytes`);
    return bytes;
  } finally {
    await page.close();
    await server.close();
  }
}

const FILES = {
  'package.json': '{ "type": "module" }',
  'tsconfig.json': JSON.stringify(TSCONFIG),
  'index.html': block('html'),
  'main.ts': block('ts'),
  'hello.test.ts': block('ts', 1),
};

function install(label, ...packages) {
  const root = join(scratch, label);
  mkdirSync(root);
  for (const [name, content] of Object.entries(FILES)) writeFileSync(join(root, name), content);
  run(
    `npm install --prefer-offline --no-audit ${packages.map((name) => `"${name}"`).join(' ')}`,
    root,
  );
  return root;
}

/** Returns all the script that the build made, and the bytes that its page fetched. */
async function checkBuild(root, label) {
  const vite = await import(pathToFileURL(join(root, 'node_modules/vite/dist/node/index.js')));
  const settings = { root, logLevel: 'error', preview: { host: '127.0.0.1', port: 0 } };
  run('npx vite build --logLevel error', root);
  const bytes = await greet(await vite.preview(settings), label);
  const assets = join(root, 'dist/assets');
  const script = readdirSync(assets)
    .filter((name) => name.endsWith('.js'))
    .map((name) => readFileSync(join(assets, name), 'utf8'))
    .join();
  return { script, bytes };
}

/** Node has no DOM, so an entry point that touches it as it loads throws. */
function checkInNode(root) {
  const imports = Object.keys(ENTRY_POINTS).map((name) => `await import('${name}');`);
  run(`node --input-type=module -e "${imports.join('')}"`, root);
  console.log('ok: every entry point imports in plain Node');
}

/** Only a bundle of its own shows that the host's renderer starts with all that Praline loads later. */
async function checkInPixi(root) {
  const start = `import { Application } from 'pixi.js';
import { mountInPixi } from 'praline-ui/pixi';
const game = new Application();
await game.init({ canvas: document.querySelector('canvas')! });
`;
  const guest = FILES['main.ts'].replace(/await mount\(.*\);/, 'await mountInPixi(game);');
  assert.notEqual(guest, FILES['main.ts']);
  writeFileSync(join(root, 'main.ts'), start + guest);
  await checkBuild(root, 'tarball, production build inside a Pixi application');
}

function checkTest(root) {
  const test = () =>
    spawnSync('npx vitest run', {
      cwd: root,
      shell: true,
      encoding: 'utf8',
      env: { ...process.env, CI: '', NO_COLOR: '1' },
    });
  const first = test();
  assert.equal(first.status, 0, first.stdout + first.stderr);
  writeFileSync(join(root, 'main.ts'), FILES['main.ts'].replace('gap: 8', 'gap: 9'));
  const { status, stderr } = test();
  assert.equal(status, 1);
  const report = readFileSync(new URL(/report: +(\S+)/.exec(stderr)[1]), 'utf8');
  assert.deepEqual(report.match(/(?<=<figcaption>)\w+(?=<)/g), [
    'Expected',
    'Actual',
    'Difference',
  ]);
  console.log("ok: the README's test passes on the dev server, and fails with a report");
}

const pinned = (name) => `${name}@${devDependencies[name]}`;

try {
  assert.equal(block('ts'), readFileSync(join(project, 'examples/hello/main.ts'), 'utf8'));
  const tarball = join(
    scratch,
    run(`npm pack --silent --pack-destination "${scratch}"`, project).trim().split('\n').at(-1),
  );
  run('node scripts/check-api.js 1>&2', project);
  run(`npx publint --strict "${tarball}" 1>&2`, project);
  run(`npx attw --quiet "${tarball}" 1>&2`, project);

  const testTools = /--save-dev (.*)/.exec(readme)[1].split(' ');
  const root = install(
    'tarball',
    tarball,
    'pixi.js',
    pinned('vite'),
    pinned('typescript'),
    pinned('react'),
    ...testTools,
  );
  run('npx tsc 1>&2', root);
  checkInNode(root);
  const { script, bytes } = await checkBuild(root, 'tarball, production build');
  assert.ok(bytes <= MOST_BYTES, `The README's app fetches ${bytes} bytes.`);
  for (const [part, mark] of Object.entries(UNUSED))
    assert.ok(!script.includes(mark), `The bundle holds ${part}.`);
  checkTest(root);
  await checkInPixi(root);

  // Sharing Pixi with the page's own code changes how the bundle is split.
  const fromGit = install('git', `git+${pathToFileURL(project)}`, pinned('vite'));
  const imports = `import { Mesh } from 'pixi.js';\nimport { openInspector } from 'praline-ui/inspector';\nconsole.debug(Mesh, openInspector);\n`;
  writeFileSync(join(fromGit, 'main.ts'), imports + FILES['main.ts']);
  const { script: larger } = await checkBuild(
    fromGit,
    "git, production build beside the page's own Pixi",
  );
  for (const [part, mark] of Object.entries(UNUSED))
    assert.ok(larger.includes(mark), `Nothing shows that a bundle holds ${part}.`);
} finally {
  rmSync(scratch, { recursive: true });
}
