import { readFileSync } from 'node:fs';

const { name, exports } = JSON.parse(
  readFileSync(new URL('../package.json', import.meta.url), 'utf8'),
);

/** For each name that users import, its source file. */
export const ENTRY_POINTS = Object.fromEntries(
  Object.entries(exports)
    .filter(([, target]) => target.default)
    .map(([path, target]) => [
      name + path.slice(1),
      target.default.replace(/^\.\/dist(.*)\.js$/, 'src$1.ts'),
    ]),
);
