import { mkdir, readFile, rm, writeFile } from 'node:fs/promises';
import { basename, dirname } from 'node:path';
import { pathToFileURL } from 'node:url';
import pixelmatch from 'pixelmatch';
import { PNG } from 'pngjs';
import { reportOf } from './report.js';

export interface Tolerance {
  /** How far a pixel's colour may be off and still count as the same, from 0 (the default) to 1. */
  readonly threshold?: number;
  /** 0 by default. */
  readonly maxDifferentPixels?: number;
}

export interface CompareOptions extends Tolerance {
  /** Which baselines to write: `'none'`, those that are `'missing'`, or `'all'` that do not match. */
  readonly update?: 'none' | 'missing' | 'all';
}

export interface Comparison {
  readonly passes: boolean;
  readonly message: string;
}

const isSet = (variable: string): boolean =>
  !['', '0', 'false'].includes(process.env[variable] ?? '');

/**
 * Compares a PNG with the baseline file at a path. A mismatch leaves `name.report.html`,
 * `name.actual.png` and `name.diff.png` beside the baseline. By default a missing baseline is
 * written, unless the variable `CI` is set, where it fails. `PRALINE_UPDATE=1` updates them all.
 */
export async function compareScreenshot(
  actual: Uint8Array,
  baselinePath: string,
  options: CompareOptions = {},
): Promise<Comparison> {
  const { threshold = 0, maxDifferentPixels = 0 } = options;
  const { update = isSet('PRALINE_UPDATE') ? 'all' : isSet('CI') ? 'none' : 'missing' } = options;
  const stem = baselinePath.replace(/\.png$/, '');
  const [actualPath, diffPath, reportPath] = ['actual.png', 'diff.png', 'report.html'].map(
    (end) => `${stem}.${end}`,
  );
  await mkdir(dirname(baselinePath), { recursive: true });
  await Promise.all([actualPath, diffPath, reportPath].map((path) => rm(path, { force: true })));

  const fail = async (problem: string, mayUpdate: boolean, diff?: PNG): Promise<Comparison> => {
    await writeFile(mayUpdate ? baselinePath : actualPath, actual);
    if (mayUpdate)
      return { passes: true, message: `Wrote ${baselinePath}. Look at it before you commit it.` };
    const difference = diff && PNG.sync.write(diff);
    if (difference) await writeFile(diffPath, difference);
    const pictures = { expected: diff && (stored ?? undefined), actual, diff: difference };
    await writeFile(reportPath, reportOf({ name: basename(stem), problem, ...pictures }));
    const files = `\n  report:   ${pathToFileURL(reportPath)}\n  baseline: ${baselinePath}\n  actual:   ${actualPath}${diff ? `\n  diff:     ${diffPath}` : ''}`;
    return {
      passes: false,
      message: `${problem}${files}\nIf the actual image is right, update the baseline (vitest -u).`,
    };
  };

  const stored = await readFile(baselinePath).catch((error: NodeJS.ErrnoException) => {
    if (error.code !== 'ENOENT') throw error;
  });
  if (!stored) return fail('The screenshot has no baseline.', update !== 'none');
  let expected: PNG;
  try {
    expected = PNG.sync.read(stored);
  } catch {
    return fail('The baseline is not a readable PNG.', update === 'all');
  }

  const found = PNG.sync.read(Buffer.from(actual));
  const size = {
    width: Math.max(expected.width, found.width),
    height: Math.max(expected.height, found.height),
  };
  const [before, after] = [expected, found].map((image) => padded(image, size).data);
  const diff = new PNG(size);
  const count = pixelmatch(before, after, diff.data, size.width, size.height, {
    threshold,
    includeAA: true,
  });
  if (expected.width !== found.width || expected.height !== found.height) {
    const sizes = `${found.width} × ${found.height}, but its baseline is ${expected.width} × ${expected.height}`;
    return fail(`The screenshot is ${sizes}.`, update === 'all', diff);
  }
  if (count > maxDifferentPixels) {
    return fail(
      `The screenshot differs from its baseline in ${count} pixels.`,
      update === 'all',
      diff,
    );
  }
  return { passes: true, message: `The screenshot matches ${baselinePath}.` };
}

function padded(image: PNG, size: { width: number; height: number }): PNG {
  const larger = new PNG(size);
  PNG.bitblt(image, larger, 0, 0, image.width, image.height, 0, 0);
  return larger;
}
