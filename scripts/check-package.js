// Installs the package outside the checkout, from a tarball and from git, and runs the README's
// first example there under Vite's dev server and in a production build. The git install sees
// only what has been committed.
import assert from 'node:assert/strict';
import { execSync } from 'node:child_process';
import { mkdirSync, mkdtempSync, readFileSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { pathToFileURL } from 'node:url';

const project = join(import.meta.dirname, '..');
const scratch = mkdtempSync(join(tmpdir(), 'praline-package-'));
const run = (command, cwd) =>
  execSync(command, { cwd, stdio: ['ignore', 'pipe', 'inherit'], encoding: 'utf8' });

const readme = readFileSync(join(project, 'README.md'), 'utf8');
const firstBlock = (language) => readme.split(`\`\`\`${language}\n`)[1].split('```')[0];
const { devDependencies } = JSON.parse(readFileSync(join(project, 'package.json'), 'utf8'));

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

async function greet(server, label) {
  const { launch } = await import('../dist/testing/index.js');
  const page = await launch(server.resolvedUrls.local[0], { timeout: 60_000 });
  try {
    await page.click({ role: 'textbox' });
    await page.type('Praline\n');
    await page.find({ name: 'Hello, Praline!' });
    assert.deepEqual(page.errors, []);
    console.log(`ok: ${label}`);
  } finally {
    await page.close();
    await server.close();
  }
}

async function checkInstall(label, source) {
  const root = join(scratch, label);
  mkdirSync(root);
  const files = {
    'package.json': '{ "type": "module" }',
    'tsconfig.json': JSON.stringify(TSCONFIG),
    'index.html': firstBlock('html'),
    'main.ts': firstBlock('ts'),
  };
  for (const [name, content] of Object.entries(files)) writeFileSync(join(root, name), content);
  const tools = ['vite', 'typescript']
    .map((name) => `"${name}@${devDependencies[name]}"`)
    .join(' ');
  run(`npm install --prefer-offline "${source}" ${tools}`, root);
  run('npx tsc 1>&2', root);
  run(`node -e "import('praline-ui').then(({ View }) => new View())"`, root);

  const vite = await import(pathToFileURL(join(root, 'node_modules/vite/dist/node/index.js')));
  const address = { host: '127.0.0.1', port: 0 };
  const settings = { root, logLevel: 'error', server: address, preview: address };
  await greet(await (await vite.createServer(settings)).listen(), `${label}, dev server`);
  run('npx vite build --logLevel error', root);
  await greet(await vite.preview(settings), `${label}, production build`);

  // Sharing Pixi with the page's own code changes how the bundle is split.
  writeFileSync(
    join(root, 'main.ts'),
    `import { Mesh } from 'pixi.js';\nconsole.debug(Mesh);\n${files['main.ts']}`,
  );
  run('npx vite build --logLevel error', root);
  await greet(
    await vite.preview(settings),
    `${label}, production build beside the page's own Pixi`,
  );
}

try {
  assert.equal(firstBlock('ts'), readFileSync(join(project, 'examples/hello/main.ts'), 'utf8'));
  const tarball = run(`npm pack --silent --pack-destination "${scratch}"`, project)
    .trim()
    .split('\n')
    .at(-1);
  run(`npx publint --strict "${join(scratch, tarball)}" 1>&2`, project);
  await checkInstall('tarball', join(scratch, tarball));
  await checkInstall('git', `git+${pathToFileURL(project)}`);
} finally {
  rmSync(scratch, { recursive: true });
}
