// Makes fonts/Inter-Regular-Common.ttf from the whole font. Build first: src/text/bundled-fonts.ts says what it holds.
import { readFileSync, writeFileSync } from 'node:fs';
import { COMMON_FEATURES, RARE_CHARACTERS } from '../dist/text/bundled-fonts.js';

const WRITABLE_MEMORY = 2;
const FEATURE_SET = 6;

const wasm = readFileSync('node_modules/harfbuzzjs/dist/harfbuzz-subset.wasm');
const { exports: hb } = (await WebAssembly.instantiate(wasm)).instance;
const memory = () => new Uint8Array(hb.memory.buffer);

const whole = readFileSync('fonts/Inter-Regular.ttf');
const address = hb.malloc(whole.length);
memory().set(whole, address);
const face = hb.hb_face_create(hb.hb_blob_create(address, whole.length, WRITABLE_MEMORY, 0, 0), 0);

const input = hb.hb_subset_input_create_or_fail();
for (let code = 0; code < 0x20000; code++)
  if (!RARE_CHARACTERS.test(String.fromCodePoint(code)))
    hb.hb_set_add(hb.hb_subset_input_unicode_set(input), code);
for (const tag of COMMON_FEATURES)
  hb.hb_set_add(hb.hb_subset_input_set(input, FEATURE_SET), Buffer.from(tag).readUInt32BE());

const cut = hb.hb_face_reference_blob(hb.hb_subset_or_fail(face, input));
const start = hb.hb_blob_get_data(cut, 0);
writeFileSync(
  'fonts/Inter-Regular-Common.ttf',
  memory().subarray(start, start + hb.hb_blob_get_length(cut)),
);
