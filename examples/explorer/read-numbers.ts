import { PLAIN_NUMBER } from './dataset.js';

/** The distinct texts of one column. */
export interface ColumnTexts {
  readonly title: string;
  readonly texts: readonly string[];
}

export interface NumberReading {
  readonly columns: readonly (ColumnTexts & { readonly isNumeric: boolean })[];
  readonly notes: readonly string[];
}

type Notation = 'point' | 'comma';

const NOTATIONS = {
  point: { pattern: /^[-+−]?(\d+|[1-9]\d{0,2}([, \u00a0\u202f'’]\d{3})+)(\.\d+)?$/, decimal: '.' },
  comma: { pattern: /^[-+−]?(\d+|[1-9]\d{0,2}([. \u00a0\u202f'’]\d{3})+)(,\d+)?$/, decimal: ',' },
};

/** A column of numbers may have this share of other texts, such as "n/a". */
const MOST_STRAYS = 0.1;

/** Accountants put a negative number in brackets, or its sign after it. */
const signed = (text: string): string =>
  text.trim().replace(/^\((\d.*\d)\)$|^(\d.*[.,]\d+)-$/, '-$1$2');

const fits = (text: string, notation: Notation): boolean =>
  NOTATIONS[notation].pattern.test(text) || (notation === 'point' && PLAIN_NUMBER.test(text));

function plain(text: string, notation: Notation): string {
  const trimmed = signed(text);
  if (!NOTATIONS[notation].pattern.test(trimmed)) return text;
  const [whole, fraction] = trimmed.replace('−', '-').split(NOTATIONS[notation].decimal);
  return whole.replace(/[^-+\d]/g, '') + (fraction === undefined ? '' : `.${fraction}`);
}

/** For each notation a text that only it can read, and one that they read differently. Null for a column of words. */
function evidenceIn(texts: readonly string[]): Partial<Record<Notation | 'either', string>> | null {
  const evidence: ReturnType<typeof evidenceIn> = {};
  let [numbers, strays] = [0, 0];
  for (const untrimmed of texts) {
    const text = signed(untrimmed);
    const [isPoint, isComma] = [fits(text, 'point'), fits(text, 'comma')];
    if (isPoint || isComma) numbers++;
    else if (text && ++strays > Math.max(1, texts.length * MOST_STRAYS)) return null;
    if (isPoint !== isComma) evidence[isPoint ? 'point' : 'comma'] ??= text;
    else if (isPoint && /[.,]/.test(text)) evidence.either ??= text;
  }
  return numbers > strays ? evidence : null;
}

/**
 * Finds the columns of numbers, and writes those with a decimal point and no grouping. A column
 * whose own numbers do not show their notation takes the file's. Where that is open too, its texts stay.
 */
export function readNumbers(columns: readonly ColumnTexts[], delimiter: string): NumberReading {
  const evidence = columns.map(({ texts }) => evidenceIn(texts));
  const used = (['point', 'comma'] as const).filter((notation) =>
    evidence.some((each) => each?.[notation]),
  );
  const notes: string[] = [];
  const converted: string[] = [];
  const read = columns.map(({ title, texts }, index) => {
    const found = evidence[index];
    if (!found) return { title, texts, isNumeric: false };
    const { point, comma, either } = found;
    // Files with decimal commas are seldom split by commas, so there "1.234" is what it seems.
    const isUsual = !either || (delimiter === ',' && used.length === 0 && !either.includes(','));
    const notation = point
      ? 'point'
      : comma
        ? 'comma'
        : isUsual
          ? 'point'
          : used.length === 1
            ? used[0]
            : null;
    if (point && comma)
      notes.push(`${title} mixes “${point}” with “${comma}”, so it is left as text`);
    else if (!notation)
      notes.push(`“${either}” in ${title} may have decimals or thousands, so it is left as text`);
    if (!notation || (point && comma)) return { title, texts, isNumeric: false };
    if (notation === 'comma') converted.push(title);
    return { title, texts: texts.map((text) => plain(text, notation)), isNumeric: true };
  });
  if (converted.length > 0) notes.unshift(`decimal commas in ${converted.join(', ')}`);
  return { columns: read, notes };
}
