type Entry = [key: string, value: unknown];

const NUMBER = /^-?(\d+\.?\d*|\.\d+)(px)?$/;
const BOX_SHORTHAND = /^(margin|padding|inset|border)(Inline|Block)?(Width)?$/;

/** What these keys are when they are left out. */
const DEFAULT_WORDS: Readonly<Record<string, string>> = {
  minWidth: 'auto',
  minHeight: 'auto',
  maxWidth: 'none',
  maxHeight: 'none',
  aspectRatio: 'auto',
};

const valueOf = (word: string): string | number => (NUMBER.test(word) ? parseFloat(word) : word);

function boxEntries(
  [, name, axis, suffix = '']: RegExpExecArray,
  values: unknown[],
): Entry[] | null {
  if (values.length > (axis ? 2 : 4)) return null;
  const [top, right, bottom = top, left = right] = values;
  const sides = axis
    ? { [`${axis}Start`]: top, [`${axis}End`]: right }
    : { Top: top, Right: right, Bottom: bottom, Left: left };
  return Object.entries(sides).map(([side, value]) => [
    name === 'inset' && !axis ? side.toLowerCase() : name + side + suffix,
    value,
  ]);
}

/** Null for text that is no shorthand, which is then checked as it stands. */
function spellOut(key: string, text: string): Entry[] | null {
  const words = text.trim().split(/\s+/);
  const values = words.map(valueOf);
  const ratio = key === 'aspectRatio' ? /^([\d.]+) ?\/ ?([\d.]+)$/.exec(text) : null;
  if (ratio) return [[key, Number(ratio[1]) / Number(ratio[2])]];
  if (DEFAULT_WORDS[key] === text) return [];
  if (key === 'flexFlow')
    return words.map((word) => [word.includes('wrap') ? 'flexWrap' : 'flexDirection', word]);
  if (words.length === 1) return [[key, values[0]]];

  const box = BOX_SHORTHAND.exec(key);
  if (box) return boxEntries(box, values);
  if (key === 'gap' && words.length === 2)
    return [
      ['rowGap', values[0]],
      ['columnGap', values[1]],
    ];
  if (key !== 'flex' || words.length > 3) return null;
  const [flexShrink, flexBasis = '0%'] = /^[\d.]+$/.test(words[1])
    ? values.slice(1)
    : [1, values[1]];
  return Object.entries({ flexGrow: values[0], flexShrink, flexBasis });
}

/** A style's entries, with CSS's shorthands and `px` spelt out. A key given by itself wins over a shorthand. */
export function longhandsOf(style: object): Entry[] {
  const [own, derived]: Entry[][] = [[], []];
  for (const [key, value] of Object.entries(style)) {
    const entries = (typeof value === 'string' ? spellOut(key, value) : null) ?? [[key, value]];
    for (const entry of entries) (entry[0] === key ? own : derived).push(entry);
  }
  return [...derived, ...own];
}
