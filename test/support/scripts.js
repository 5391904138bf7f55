import { spawnSync } from 'node:child_process';
import { mkdirSync, mkdtempSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { dirname, join } from 'node:path';

/** Runs one of the project's checks on a source folder made of some files, and sorts what it prints. */
export function runOnSource(script, files) {
  const root = mkdtempSync(join(tmpdir(), 'praline-source-'));
  for (const [path, source] of Object.entries(files)) {
    mkdirSync(dirname(join(root, path)), { recursive: true });
    writeFileSync(join(root, path), source);
  }
  const { status, stdout } = spawnSync(
    process.execPath,
    [join(import.meta.dirname, '../../scripts', script), root],
    { encoding: 'utf8' },
  );
  rmSync(root, { recursive: true });
  return { status, lines: stdout.trim().split(/\r?\n/).sort() };
}
