import { readdirSync, readFileSync } from 'node:fs';
import { join } from 'node:path';

const folder = join(import.meta.dirname, '..');

/** The paths, from the project's root, of the test files whose source passes a check. */
export function testFilesWhere(check) {
  return readdirSync(folder, { recursive: true })
    .filter((path) => path.endsWith('.test.js') && check(readFileSync(join(folder, path), 'utf8')))
    .map((path) => `test/${path.replaceAll('\\', '/')}`);
}

/** A test file gets its browser from `usePages` or `useCappedPages`. */
export const needsBrowser = (source) => /\buse(Capped)?Pages\(/.test(source);
