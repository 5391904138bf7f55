// Checks the layer rules of docs/architecture.md, and that no files import each other in a circle.
// Usage: node scripts/check-layers.js [source folder]
import { readdirSync, readFileSync } from 'node:fs';
import { join, posix, sep } from 'node:path';
import ts from 'typescript';

/** A folder may import from those in earlier rows. */
const ROWS = [
  ['core'],
  ['model'],
  ['layout'],
  ['text'],
  ['render'],
  ['input'],
  ['view'],
  ['widgets'],
  ['host'],
  ['model.ts'],
  ['index.ts'],
  ['testing', 'inspector', 'react', 'pixi'],
];

const OWNERS = {
  '@preact/signals-core': 'model',
  'opentype.js': 'text',
  harfbuzzjs: 'text',
  'pixi.js': 'render',
  'puppeteer-core': 'testing',
  '@sparticuz/chromium': 'testing',
  vitest: 'testing',
  'node:': 'testing',
  react: 'react',
};

/**
 * In `view`, types count toward a circle too. These public classes and types must name each other,
 * and all else there knows them through small interfaces, or is unknown to them.
 */
const NAME_EACH_OTHER =
  /^view\/.*\b(view|view-controller|window|window-controller|app|platform|semantics|menu-model|drag-source)\.ts$/;

const DOM_LAYERS = ['host', 'testing', 'inspector', 'react'];
const DOM_MEMBERS = ['addEventListener', 'createElement', 'querySelector', 'ownerDocument'];
const DOM_GLOBALS = ['document', 'navigator', 'requestAnimationFrame', 'setTimeout', 'setInterval'];

const root = process.argv[2] ?? 'src';
const problems = [];
const rowOf = (layer) => ROWS.findIndex((row) => row.includes(layer));
const layerOf = (file) => file.split('/')[0];

function checkImport(file, specifier) {
  const layer = layerOf(file);
  if (!specifier.startsWith('.')) {
    const owner = Object.entries(OWNERS).find(([name]) => specifier.startsWith(name))?.[1];
    if (owner && owner !== layer)
      problems.push(`${file} imports ${specifier}, which only ${owner} may`);
    return null;
  }
  const target = posix.join(posix.dirname(file), specifier).replace(/\.js$/, '.ts');
  const targetRow = rowOf(layerOf(target));
  if (layerOf(target) !== layer && (targetRow < 0 || targetRow >= rowOf(layer))) {
    problems.push(`${file} imports ${target}, which is not in an earlier layer`);
  }
  return target;
}

/** Returns the files that `file` imports, and those that it loads. Imports of types alone are erased. */
function checkFile(file) {
  if (rowOf(layerOf(file)) < 0) problems.push(`${file} is in no known layer`);
  const source = ts.createSourceFile(
    file,
    readFileSync(join(root, file), 'utf8'),
    ts.ScriptTarget.Latest,
    true,
  );
  const [named, loaded] = [[], []];
  const visit = (node) => {
    const isDynamic =
      ts.isCallExpression(node) && node.expression.kind === ts.SyntaxKind.ImportKeyword;
    const specifier = isDynamic
      ? node.arguments[0]
      : (node.moduleSpecifier ?? node.argument?.literal);
    if (specifier?.text) {
      const target = checkImport(file, specifier.text);
      const isErased =
        node.isTypeOnly || node.importClause?.isTypeOnly || ts.isImportTypeNode(node);
      if (target) named.push(target);
      if (target && !isErased) loaded.push(target);
    }
    if (ts.isIdentifier(node) && !DOM_LAYERS.includes(layerOf(file))) {
      const isMember = node.parent.name === node;
      if ((isMember ? DOM_MEMBERS : DOM_GLOBALS).includes(node.text)) {
        problems.push(`${file} uses ${node.text}, which only host may`);
      }
    }
    ts.forEachChild(node, visit);
  };
  visit(source);
  return { named, loaded };
}

const files = readdirSync(root, { recursive: true })
  .filter((path) => path.endsWith('.ts'))
  .map((path) => path.replaceAll(sep, '/'));
const imports = new Map(files.map((file) => [file, checkFile(file)]));

function findCycles(kind, importsOf) {
  const finished = new Set();
  const visit = (file, trail) => {
    if (trail.includes(file)) {
      problems.push(`${kind}: ${[...trail.slice(trail.indexOf(file)), file].join(' → ')}`);
    } else if (!finished.has(file)) {
      for (const next of importsOf(file)) visit(next, [...trail, file]);
      finished.add(file);
    }
  };
  for (const file of files) visit(file, []);
}

findCycles('Import cycle', (file) => imports.get(file)?.loaded ?? []);

const PUBLIC_CLASSES = 'the public classes of view';
const inView = (file) => layerOf(file) === 'view';
findCycles('Cycle of types', (file) => {
  const members =
    file === PUBLIC_CLASSES ? files.filter((each) => NAME_EACH_OTHER.test(each)) : [file];
  const named = members.filter(inView).flatMap((each) => imports.get(each)?.named ?? []);
  const merged = named.map((each) => (NAME_EACH_OTHER.test(each) ? PUBLIC_CLASSES : each));
  return new Set(merged.filter((each) => each !== file));
});

console.log(
  problems.length > 0
    ? problems.join('\n')
    : `Layers and imports of ${files.length} files are in order.`,
);
process.exitCode = problems.length > 0 ? 1 : 0;
