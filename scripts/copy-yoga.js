// Writes wasm/yoga.wasm from the installed yoga-layout, which has it only as text inside a script.
// src/layout/yoga.ts names the file's imports and exports, and a new build may change those names.
import { readFileSync, writeFileSync } from 'node:fs';

const script = 'node_modules/yoga-layout/dist/binaries/yoga-wasm-base64-esm.js';
const [, base64] = /base64,([\w+/=]+)"/.exec(readFileSync(script, 'utf8'));
writeFileSync('wasm/yoga.wasm', Buffer.from(base64, 'base64'));
