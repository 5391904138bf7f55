// Type-checks every TypeScript sample in the README and the manual, and checks their links.
// A sample may leave out its imports from praline-ui, and use what docs/samples.d.ts declares.
import { existsSync, readdirSync, readFileSync } from 'node:fs';
import { dirname, join, resolve } from 'node:path';
import ts from 'typescript';
import { ENTRY_POINTS } from './entry-points.js';

const pages = [
  'README.md',
  ...readdirSync('docs')
    .filter((name) => name.endsWith('.md'))
    .map((name) => `docs/${name}`),
];
const texts = new Map(pages.map((page) => [page, readFileSync(page, 'utf8')]));
const problems = [];

const anchorsOf = (text) =>
  [...text.matchAll(/^#+ (.*)/gm)].map(([, title]) =>
    title
      .toLowerCase()
      .replace(/[^\w -]/g, '')
      .replaceAll(' ', '-'),
  );

const linked = new Set();
for (const [page, text] of texts) {
  for (const [, path, anchor] of text.matchAll(/\]\((?!https?:)([^)#]*)#?([^)]*)\)/g)) {
    const target = path ? join(dirname(page), path) : page;
    linked.add(resolve(target));
    if (
      !existsSync(target) ||
      (anchor && !anchorsOf(readFileSync(target, 'utf8')).includes(anchor))
    )
      problems.push(`${page}: the link to ${path}${anchor && `#${anchor}`} leads nowhere`);
  }
}
const recipes = readdirSync('examples/recipes').filter((name) => /^(?!main).*\.ts$/.test(name));
for (const path of [...pages.slice(1), ...recipes.map((name) => `examples/recipes/${name}`)])
  if (!linked.has(resolve(path))) problems.push(`Nothing links to ${path}`);

const { options } = ts.convertCompilerOptionsFromJson(
  {
    strict: true,
    noEmit: true,
    skipLibCheck: true,
    target: 'ES2022',
    lib: ['ES2023', 'DOM', 'DOM.Iterable'],
    module: 'ESNext',
    moduleResolution: 'bundler',
    jsx: 'react-jsx',
    types: ['node'],
    paths: Object.fromEntries(
      Object.entries(ENTRY_POINTS).map(([name, path]) => [name, [`./${path}`]]),
    ),
  },
  resolve('.'),
);
options.pathsBasePath = resolve('.');
const ambient = ['docs/samples.d.ts', 'src/text/opentype.d.ts'];
const library = ts.createProgram([ENTRY_POINTS['praline-ui']], options);
const checker = library.getTypeChecker();
const exported = checker
  .getExportsOfModule(
    checker.getSymbolAtLocation(library.getSourceFile(ENTRY_POINTS['praline-ui'])),
  )
  .map(({ name }) => name);

const samples = new Map();
for (const [page, text] of texts) {
  for (const { 1: language, 2: code, index } of text.matchAll(/^```(tsx?)\n(.*?)^```/gms)) {
    const isOwn = (name) =>
      new RegExp(`(import[^;]*|(class|const|function|interface) )\\b${name}\\b`).test(code);
    const wanted =
      page === 'README.md'
        ? []
        : exported.filter((name) => new RegExp(`\\b${name}\\b`).test(code) && !isOwn(name));
    const line = text.slice(0, index).split('\n').length;
    samples.set(resolve(`${page}.${line}.${language}`), {
      page,
      line,
      code: `import { ${wanted} } from 'praline-ui';\n${code}`,
    });
  }
}
const host = ts.createCompilerHost(options);
const { getSourceFile } = host;
host.getSourceFile = (name, version) =>
  samples.has(resolve(name))
    ? ts.createSourceFile(name, samples.get(resolve(name)).code, version)
    : (library.getSourceFile(name) ?? getSourceFile(name, version));
const program = ts.createProgram([...ambient, ...samples.keys()], options, host);
for (const name of [ambient[0], ...samples.keys()]) {
  const file = program.getSourceFile(name);
  const { page = name, line = 1 } = samples.get(name) ?? {};
  for (const { start, messageText } of [
    ...program.getSyntacticDiagnostics(file),
    ...program.getSemanticDiagnostics(file),
  ])
    problems.push(
      `${page}:${line + file.getLineAndCharacterOfPosition(start).line}: ${ts.flattenDiagnosticMessageText(messageText, '\n  ')}`,
    );
}

console.log(
  problems.length > 0
    ? problems.join('\n')
    : `${samples.size} samples compile, and the links of ${pages.length} pages hold.`,
);
process.exitCode = problems.length > 0 ? 1 : 0;
