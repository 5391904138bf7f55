// Checks that the built-in widgets use only what a user's own widget could, apart from the list below.
// Usage: node scripts/check-widgets.js [source folder]
import { readdirSync } from 'node:fs';
import { join, relative, resolve, sep } from 'node:path';
import ts from 'typescript';

const root = resolve(process.argv[2] ?? 'src');
const { EXCEPTIONS } = process.argv[2]
  ? { EXCEPTIONS: [] }
  : await import('./widget-exceptions.js');

const pathOf = (source) => relative(root, source.fileName).replaceAll(sep, '/');
const widgetFiles = readdirSync(join(root, 'widgets'), { recursive: true })
  .filter((path) => path.endsWith('.ts'))
  .map((path) => join(root, 'widgets', path));
const program = ts.createProgram([join(root, 'index.ts'), ...widgetFiles], {
  strict: true,
  target: ts.ScriptTarget.ES2022,
  module: ts.ModuleKind.NodeNext,
  types: [],
});
const checker = program.getTypeChecker();
const original = (symbol) =>
  symbol.flags & ts.SymbolFlags.Alias ? checker.getAliasedSymbol(symbol) : symbol;
const index = checker.getSymbolAtLocation(program.getSourceFile(join(root, 'index.ts')));
const exported = new Set(checker.getExportsOfModule(index).map(original));

const isInternal = (declaration) =>
  ts.getJSDocTags(declaration).some(({ tagName }) => tagName.text === 'internal');

/** The private symbol that a node names: an import that is not exported, or a hidden member. */
function privateSymbolAt(node) {
  if (ts.isImportSpecifier(node)) {
    const symbol = original(checker.getSymbolAtLocation(node.name));
    return exported.has(symbol) ? undefined : symbol;
  }
  let member;
  if (ts.isPropertyAccessExpression(node)) member = checker.getSymbolAtLocation(node.name);
  if (ts.isBindingElement(node) && ts.isObjectBindingPattern(node.parent))
    member = checker
      .getTypeAtLocation(node.parent)
      .getProperty((node.propertyName ?? node.name).text ?? '');
  return member?.declarations?.some(isInternal) ? member : undefined;
}

const problems = new Set();
const used = new Set();
for (const source of widgetFiles.map((path) => program.getSourceFile(path))) {
  const family = pathOf(source).split('/')[1];
  const visit = (node) => {
    const symbol = privateSymbolAt(node);
    const home = symbol?.declarations?.map((each) => pathOf(each.getSourceFile()))[0];
    if (home && !/^(widgets|\.\.)\//.test(home)) {
      const exception = EXCEPTIONS.find(
        ({ families, uses }) =>
          (!families || families.includes(family)) && uses.test(`${home} ${symbol.name}`),
      );
      if (exception) used.add(exception);
      else problems.add(`${pathOf(source)} uses ${symbol.name} of ${home}, which is not public`);
    }
    ts.forEachChild(node, visit);
  };
  visit(source);
}
for (const { reason } of EXCEPTIONS.filter((exception) => !used.has(exception)))
  problems.add(`No widget needs this exception any more: ${reason}`);

console.log([...problems].join('\n') || 'The widgets keep to the public API and its exceptions.');
process.exitCode = problems.size > 0 ? 1 : 0;
