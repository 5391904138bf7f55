import { mkdir, readFile, rm, writeFile } from 'node:fs/promises';
import { dirname } from 'node:path';
import pixelmatch from 'pixelmatch';
import { PNG } from 'pngjs';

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

/**
 * Compares a PNG with the baseline file at a path. A mismatch leaves `name.actual.png` and
 * `name.diff.png` beside the baseline. By default a missing baseline is written, unless the
 * variable `CI` is set, where it fails.
 */
export async function compareScreenshot(
  actual: Uint8Array,
  baselinePath: string,
  options: CompareOptions = {},
): Promise<Comparison> {
  const isCi = !['', '0', 'false'].includes(process.env.CI ?? '');
  const { threshold = 0, maxDifferentPixels = 0, update = isCi ? 'none' : 'missing' } = options;
  const [actualPath, diffPath] = ['actual', 'diff'].map(
    (kind) => `${baselinePath.replace(/\.png$/, '')}.${kind}.png`,
  );
  await mkdir(dirname(baselinePath), { recursive: true });
  await Promise.all([actualPath, diffPath].map((path) => rm(path, { force: true })));

  const fail = async (problem: string, mayUpdate: boolean, diff?: PNG): Promise<Comparison> => {
    await writeFile(mayUpdate ? baselinePath : actualPath, actual);
    if (mayUpdate)
      return { passes: true, message: `Wrote ${baselinePath}. Look at it before you commit it.` };
    if (diff) await writeFile(diffPath, PNG.sync.write(diff));
    const files = `\n  baseline: ${baselinePath}\n  actual:   ${actualPath}${diff ? `\n  diff:     ${diffPath}` : ''}`;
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
