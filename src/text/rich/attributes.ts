import type { TextDirection } from '../bidi.js';
import type { TextAlignment } from '../text-layout.js';

/** How a stretch of text looks. What is left out comes from its view. */
export interface TextAttributes {
  readonly family?: string;
  /** CSS pixels. */
  readonly size?: number;
  /** 1 to 1000, as in CSS. */
  readonly weight?: number;
  readonly isItalic?: boolean;
  readonly isUnderlined?: boolean;
  readonly isStruckThrough?: boolean;
  /** A CSS colour or a theme token, as is `highlight`. */
  readonly color?: string;
  readonly highlight?: string;
  /** A URL. */
  readonly link?: string;
}

/** How a paragraph is set. Lengths are CSS pixels, from the edge at which its text starts. */
export interface ParagraphStyle {
  /** `'start'` and `'end'` follow the paragraph's own direction. */
  readonly alignment?: TextAlignment;
  readonly direction?: TextDirection;
  /** Extra room under each line. */
  readonly lineSpacing?: number;
  readonly indent?: number;
  /** Added to `indent`. A negative one makes the first line hang. */
  readonly firstLineIndent?: number;
  /** From the other edge. */
  readonly endIndent?: number;
  readonly tabStops?: readonly number[];
}

/** Values to set. Null takes one away, and what is left out stays. */
export type StyleChanges<Style> = { readonly [Key in keyof Style]?: Style[Key] | null };

/** Something that takes the place of one character, and that its view draws. */
export interface Attachment {
  readonly value: unknown;
}

export interface RunAttributes extends TextAttributes {
  readonly attachment?: Attachment;
}

/** The character that an attachment takes the place of. */
export const ATTACHMENT_MARK = '\ufffc';

/** No attributes, or no style. */
export const PLAIN: Readonly<Record<string, never>> = Object.freeze({});

export function withChanges<Style extends object>(
  style: Style,
  changes: StyleChanges<Style>,
): Style {
  const given = Object.entries(changes).filter(([, value]) => value !== undefined);
  const entries = Object.entries({ ...style, ...Object.fromEntries(given) });
  return Object.freeze(Object.fromEntries(entries.filter(([, value]) => value !== null))) as Style;
}

export function isPlain(style: object): boolean {
  return style === PLAIN || Object.keys(style).length === 0;
}

export function sameAttributes<Style extends object>(a: Style, b: Style): boolean {
  if (a === b) return true;
  const keys = Object.keys(a) as (keyof Style)[];
  return keys.length === Object.keys(b).length && keys.every((key) => a[key] === b[key]);
}
