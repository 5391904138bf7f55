import { readdirSync, readFileSync } from 'node:fs';
import { posix, sep } from 'node:path';
import { expect, test } from 'vitest';

const folder = new URL('../../../src/widgets/table/', import.meta.url);

/** What each file imports from within the folder, types too. */
const imports = new Map(
  readdirSync(folder, { recursive: true })
    .filter((file) => file.endsWith('.ts'))
    .map((file) => file.replaceAll(sep, '/'))
    .map((file) => [
      file,
      [...readFileSync(new URL(file, folder), 'utf8').matchAll(/from '(\.[^']*)\.js'/g)]
        .map(([, path]) => posix.join(posix.dirname(file), `${path}.ts`))
        .filter((path) => !path.startsWith('..')),
    ]),
);

const isPublicFace = (file) => /^(index|\w+-view(-options)?)\.ts$/.test(file);
const isWiring = (file) => !file.includes('/');

const importsWhere = (isWanted) =>
  [...imports].flatMap(([from, all]) =>
    all.filter((to) => isWanted(from, to)).map((to) => `${from} imports ${to}`),
  );

test('only the public views know one another', () => {
  expect(imports.get('table-view.ts')).toContain('column-view.ts');
  expect(importsWhere((from, to) => !isPublicFace(from) && isPublicFace(to))).toEqual([]);
});

test('no part knows the files that put the parts together', () => {
  expect(imports.get('table-parts.ts')).toContain('grid/table-body.ts');
  expect(importsWhere((from, to) => !isWiring(from) && isWiring(to))).toEqual([]);
});
