// Compiles src to dist, one module for each source file, so that bundlers drop unused widgets.
import { execFileSync } from 'node:child_process';
import { existsSync, rmSync } from 'node:fs';

const run = (...args) => execFileSync(process.execPath, args, { stdio: 'inherit' });
const tsc = 'node_modules/typescript/bin/tsc';

// `npm pack` on a fresh clone comes here before anything is installed.
if (!existsSync(tsc)) {
  execFileSync(process.execPath, ['scripts/install.js'], { stdio: ['ignore', 2, 2] });
}
rmSync('dist', { recursive: true, force: true });
run(tsc, '-p', '.', '--noEmit', 'false');
