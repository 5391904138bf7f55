import {
  aBoolean,
  aLength,
  aNumber,
  anObject,
  aPositive,
  arrayOf,
  aString,
  checkThat,
  invalidValue,
  oneOf,
  orNull,
  shapeOf,
  type Check,
} from '../../core/checks.js';
import { aColor } from '../../core/color-tokens.js';
import { PralineError } from '../../core/errors.js';
import { MAX_TEXT_MEASURE } from '../../core/limits.js';
import { aTextDirection } from '../bidi.js';
import { aWeight } from '../font.js';
import { anAlignment } from '../text-layout.js';
import {
  isPlain,
  PLAIN,
  type ParagraphStyle,
  type StyleChanges,
  type TextAttributes,
} from './attributes.js';
import { paragraphOf, passageOf, textRunsOf, type Passage } from './paragraph.js';

export interface RichTextRun {
  /** It holds no line break. */
  readonly text: string;
  readonly attributes?: TextAttributes;
}

export interface RichTextParagraph {
  readonly runs: readonly RichTextRun[];
  readonly style?: ParagraphStyle;
}

/** Formatted text as plain data, which `JSON.stringify` can store. */
export interface RichText {
  readonly version: 1;
  readonly paragraphs: readonly RichTextParagraph[];
}

const VERSION = 1;

type Checks<Style> = { readonly [Key in keyof Style]-?: Check<Style[Key]> };

/** Larger lengths would add up past what layout can count. */
const bounded =
  (check: Check<number>): Check<number> =>
  (value, what) => {
    if (Math.abs(check(value, what)) <= MAX_TEXT_MEASURE) return value as number;
    throw invalidValue(what(), `within ${MAX_TEXT_MEASURE} pixels`, value);
  };

const ATTRIBUTES: Checks<TextAttributes> = {
  family: aString,
  size: bounded(aPositive),
  weight: aWeight,
  isItalic: aBoolean,
  isUnderlined: aBoolean,
  isStruckThrough: aBoolean,
  color: aColor,
  highlight: aColor,
  link: aString,
};

const STYLE: Checks<ParagraphStyle> = {
  alignment: anAlignment,
  direction: aTextDirection,
  lineSpacing: bounded(aLength),
  indent: bounded(aLength),
  firstLineIndent: bounded(aNumber),
  endIndent: bounded(aLength),
  tabStops: arrayOf(bounded(aLength)),
};

function changesOf<Style>(checks: Checks<Style>): Check<StyleChanges<Style>> {
  const entries = Object.entries<Check<unknown>>(checks).map(([key, check]) => [
    key,
    orNull(check),
  ]);
  return shapeOf<StyleChanges<Style>>(Object.fromEntries(entries));
}

export const someAttributes: Check<TextAttributes> = shapeOf(ATTRIBUTES);
export const someAttributeChanges: Check<StyleChanges<TextAttributes>> = changesOf(ATTRIBUTES);
export const aParagraphStyle: Check<ParagraphStyle> = shapeOf(STYLE);
export const someStyleChanges: Check<StyleChanges<ParagraphStyle>> = changesOf(STYLE);

export const aLineOfText: Check<string> = checkThat(
  'a string with no line break',
  (value) => typeof value === 'string' && !/[\r\n]/.test(value),
);
const aRun = shapeOf<RichTextRun>({ text: aLineOfText, attributes: someAttributes }, ['text']);
const aParagraph = shapeOf<RichTextParagraph>({ runs: arrayOf(aRun), style: aParagraphStyle }, [
  'runs',
]);
const aRichText = shapeOf<RichText>({ version: oneOf(VERSION), paragraphs: arrayOf(aParagraph) }, [
  'version',
  'paragraphs',
]);

export function richTextOf(passage: Passage): RichText {
  const paragraphs = passage.map((paragraph) => ({
    runs: textRunsOf(paragraph).map((run) => (isPlain(run.attributes) ? { text: run.text } : run)),
    ...(isPlain(paragraph.style) ? {} : { style: paragraph.style }),
  }));
  return { version: VERSION, paragraphs };
}

/** Returns stored data as rich text, or throws the `PralineError` that a text view would. */
export function checkRichText(value: unknown): RichText {
  return richTextOf(readRichText(value, () => 'The rich text'));
}

/** Checks all of the data before any of it is used. */
export function readRichText(value: unknown, what: () => string): Passage {
  const { version }: { version?: unknown } = anObject(value, what);
  if (typeof version === 'number' && version > VERSION) {
    const message = `${what()} has version ${version}, and this Praline reads up to ${VERSION}. Update Praline to open it.`;
    throw new PralineError('format-too-new', message);
  }
  const passage = aRichText(value, what).paragraphs.map(({ runs, style = PLAIN }) =>
    paragraphOf(
      runs.map(({ text }) => text).join(''),
      runs.map(({ text, attributes = PLAIN }) => ({ length: text.length, attributes })),
      style,
    ),
  );
  return passage.length > 0 ? passage : passageOf('');
}
