import {
  aBoolean,
  arrayOf,
  aString,
  requireUniqueIds,
  shapeOf,
  type Check,
} from '../../core/checks.js';
import { isLive } from '../../core/configurable.js';
import { aText, textOf, type Live, type Text } from '../../model/binding-types.js';
import { anIcon, type Icon } from '../../render/icon.js';

/** One choice in a `SegmentedControl`. */
export interface Segment {
  /** By default the label if that is a plain string, and otherwise the segment's index. */
  readonly id?: string;
  /** A segment with only an icon needs a `toolTip`, which also names it. */
  readonly label?: Text;
  readonly icon?: Icon;
  readonly toolTip?: Text;
  readonly isEnabled?: LiveBoolean;
}

/** True or false, or a signal or key path of that. */
export type LiveBoolean = boolean | Live<boolean>;

export const aFlag: Check<LiveBoolean> = (value, what) =>
  isLive(value) ? (value as Live<boolean>) : aBoolean(value, what);

export function flagOf(flag: LiveBoolean): boolean {
  return typeof flag === 'boolean' ? flag : flag.value;
}

export const SEGMENT_FIELDS = {
  id: aString,
  label: aText,
  icon: anIcon,
  toolTip: aText,
  isEnabled: aFlag,
};

const aSegment = shapeOf<Segment>(SEGMENT_FIELDS);

const isText = (entry: unknown): entry is Text => typeof entry === 'string' || isLive(entry);

export type IdentifiedSegment = Segment & { readonly id: string };

export function identify(entries: readonly (Segment | Text)[]): IdentifiedSegment[] {
  return entries.map((entry, index) => {
    const segment = isText(entry) ? { label: entry } : entry;
    const { id, label } = segment as Segment;
    return { ...segment, id: id ?? (typeof label === 'string' ? label : String(index)) };
  });
}

export const someSegments: Check<readonly (Segment | Text)[]> = (value, what) => {
  const check: Check<Segment | Text> = (entry, where) =>
    isText(entry) ? entry : aSegment(entry, where);
  const entries = arrayOf(check)(value, what);
  requireUniqueIds(identify(entries), what);
  return entries;
};

export function nameOf({ label, toolTip }: Segment): string {
  return textOf(label ?? toolTip ?? '');
}
