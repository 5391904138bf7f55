// Installs the dependencies of each folder named (the root by default) unless they are current,
// so that `npm start`, `npm test` and `npm run bench` work on a fresh clone.
import { execSync } from 'node:child_process';
import { createHash } from 'node:crypto';
import { existsSync, readFileSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';

const folders = process.argv.length > 2 ? process.argv.slice(2) : ['.'];
for (const folder of folders) {
  const stampFile = join(folder, 'node_modules', '.lockfile-hash');
  const lockfile = readFileSync(join(folder, 'package-lock.json'));
  const stamp = createHash('sha256').update(lockfile).digest('hex');
  if (existsSync(stampFile) && readFileSync(stampFile, 'utf8') === stamp) continue;
  execSync('npm ci --include=dev --ignore-scripts', { cwd: folder, stdio: 'inherit' });
  writeFileSync(stampFile, stamp);
}
