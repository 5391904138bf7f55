// The same random keys go to a control and to Chromium's own, in the same font and width.
import { expect, test } from 'vitest';
import { randomFrom } from '../../support/editing.js';
import { usePages } from '../../support/pages.js';

const { scene } = usePages();

const ALPHABETS = {
  latin: [
    'a',
    'word',
    'Two',
    ' ',
    ' ',
    '  ',
    '.',
    ', ',
    '-',
    "it's",
    '3.14',
    '_',
    '(x)',
    '?!',
    '+',
  ],
  marks: ['e\u0301', 'n\u0303', 'a\u0323\u0308', 'caf', 'é', ' ', ' ', '\u0301'],
  emoji: ['👨‍👩‍👧', '👍🏽', '🇩🇪', '❤️', '1️⃣', '💌', 'ok', ' ', ' '],
  cjk: ['漢字', '日本語', 'ひらがな', 'カタカナ', '。', '한글', ' ', 'a'],
  mixed: ['abc', 'שלום', 'עולם', '123', ' ', ' ', '.'],
  'mixed, right to left': ['שלום', 'עולם', 'עם', 'abc', '123', ' ', ' ', '.'],
};
const MOVES = [
  'ArrowLeft',
  'ArrowLeft',
  'ArrowRight',
  'ArrowUp',
  'ArrowDown',
  'Home',
  'End',
  'Control+ArrowLeft',
  'Control+ArrowRight',
];
const DELETIONS = ['Backspace', 'Backspace', 'Delete', 'Control+Backspace', 'Control+Delete'];
const STEPS = Number(process.env.NATIVE_STEPS ?? 160);
const SEED = Number(process.env.NATIVE_SEED ?? 20261218);

function stepsFor(alphabet, isMultiline, seed) {
  const random = randomFrom(seed);
  return Array.from({ length: STEPS }, (_, index) => {
    const roll = index < 12 ? 0 : random(100);
    if (roll < 38) return { text: random.pick(alphabet) };
    if (roll < 42 && isMultiline) return { chord: 'Enter' };
    if (roll < 52) return { chord: random.pick(DELETIONS) };
    // A selection that is typed over would keep the text short.
    const move = random.pick(MOVES);
    const isSelecting = random(/Home|End|Up|Down/.test(move) ? 10 : 3) === 0;
    return { chord: isSelecting ? `Shift+${move}` : move };
  });
}

/** Where Chromium 147's <textarea> does what nobody would want. `before` is the last step's state. */
function isDeliberate(chord, before, isRightToLeft) {
  // At the start of a paragraph it goes no further back by word.
  const back = isRightToLeft ? /Control\+(ArrowRight|Backspace)/ : /Control\+(ArrowLeft|Backspace)/;
  if (back.test(chord) && /\n[[\]]/.test(before)) return true;
  // At the end of a wrapped line, this has its caret jump to the next.
  return chord === 'Shift+End' && /^(Shift\+)?End:/.test(before);
}

async function play({ puppeteer }, steps, isRightToLeft, read) {
  const states = [];
  for (const { text, chord } of steps) {
    if (isDeliberate(chord, states.at(-1), isRightToLeft)) continue;
    const keys = chord?.split('+') ?? [];
    if (text) await puppeteer.keyboard.sendCharacter(text);
    await Promise.all([
      ...keys.map((key) => puppeteer.keyboard.down(key)),
      ...keys.toReversed().map((key) => puppeteer.keyboard.up(key)),
    ]);
    const [value, start, end] = await puppeteer.evaluate(read);
    states.push(
      `${text ?? chord}: ${value.slice(0, start)}[${value.slice(start, end)}]${value.slice(end)}`,
    );
  }
  return states;
}

/** Text that no loaded font covers is set in the system's on both sides. */
async function build({ tag, family, direction = 'auto', width = 120 }) {
  await app.fonts.load(fontUrls.hebrew);
  for (const name of ['latin', 'hebrew'])
    document.fonts.add(await new FontFace(name, `url(${fontUrls[name]})`).load());
  t.native = Object.assign(document.createElement(tag), { dir: direction });
  t.native.style.cssText = `all:unset;unicode-bidi:isolate;position:fixed;left:200px;top:0;width:${width}px;font:13px/16px ${family ?? 'latin,hebrew'};text-rendering:geometricPrecision`;
  if (tag === 'textarea')
    t.native.style.cssText +=
      ';height:290px;white-space:pre-wrap;overflow-wrap:break-word;overflow:hidden';
  document.body.append(t.native);
  const Control = tag === 'input' ? P.TextField : P.TextView;
  t.control = new Control({
    font: family ? { family } : {},
    isBordered: false,
    // A text view keeps 12 px for its scroller.
    frame: { x: 0, y: 0, width: tag === 'input' ? width : width + 12, height: 290 },
  });
  if (tag === 'textarea') t.control.defaultParagraphStyle = { direction };
  app.window.contentView = new P.View({ subviews: [t.control] });
}

const NARROW = 120;
const CASES = [
  ...['input', 'textarea'].flatMap((tag) =>
    Object.keys(ALPHABETS).map((name) => [tag, name, NARROW]),
  ),
  ['textarea', 'mixed', 20_000],
];

test.each(CASES)(
  'editing agrees with <%s> on %s text, %i px wide',
  { timeout: 120_000 },
  async (tag, name, width) => {
    const isRightToLeft = name === 'mixed, right to left';
    const page = await scene(build, {
      keymap: 'pc',
      renderer: 'canvas',
      argument: {
        tag,
        width,
        family: /emoji|cjk/.test(name) ? 'system-ui' : undefined,
        direction: tag === 'input' ? 'auto' : isRightToLeft ? 'rtl' : 'ltr',
      },
    });
    const steps = stepsFor(
      ALPHABETS[name],
      tag === 'textarea',
      SEED + name.length + tag.length + width - NARROW,
    );
    // Where a left-to-right paragraph wraps among Hebrew words, Chromium 147 takes one edge of a line
    // for the other, and the caret jumps across. Ours does not; see docs/text.md.
    // Its Home stops at a number after a Hebrew word even where nothing wraps.
    const leftOut = width === NARROW ? /Home|End|Up|Down/ : /Home/;
    const isQuirky = tag === 'textarea' && name === 'mixed';
    const keys = isQuirky ? steps.filter(({ chord }) => !leftOut.test(chord)) : steps;
    await page.run(() => t.native.focus());
    const theirs = await play(page, keys, isRightToLeft, () => [
      t.native.value,
      t.native.selectionStart,
      t.native.selectionEnd,
    ]);
    await page.run(() => app.window.makeFirstResponder(t.control));
    const ours = await play(page, keys, isRightToLeft, () => [
      t.control.value,
      ...Object.values(t.control.selectedRange),
    ]);

    const parting = theirs.findIndex((state, index) => state !== ours[index]);
    const near = (states) =>
      parting < 0 ? states : states.slice(Math.max(0, parting - 3), parting + 1);
    expect(near(ours)).toEqual(near(theirs));
    expect(new Set(theirs).size).toBeGreaterThan(STEPS / 2);
  },
);

test('clicks in mixed directions agree with <input>', async () => {
  const page = await scene(build, { keymap: 'pc', argument: { tag: 'input' } });
  await page.run(() => void (t.native.value = t.control.value = 'abc שלום 123'));
  const { y, height } = await page.run(() => t.native.getBoundingClientRect().toJSON());
  const [ours, theirs] = [[], []];
  for (let x = 2; x < 100; x += 3) {
    await page.puppeteer.mouse.click(200 + x, y + height / 2);
    theirs.push(await page.run(() => t.native.selectionStart));
    await page.advanceTime(1000);
    await page.puppeteer.mouse.click(x, 145);
    ours.push(await page.run(() => t.control.selectedRange.start));
  }
  expect(ours).toEqual(theirs);
});
