import { anObject, type Check } from '../core/checks.js';
import { describe, PralineError, suggestion } from '../core/errors.js';
import { ShallowCache } from '../core/shallow-cache.js';
import { longhandsOf } from './shorthands.js';
import type { LayoutStyle, EdgeSuffix } from './style.js';
import {
  Align,
  BoxSizing,
  Direction,
  Display,
  Edge,
  FlexDirection,
  Gutter,
  Justify,
  Overflow,
  PositionType,
  Wrap,
} from './yoga-enums.js';
import {
  setLength,
  yoga,
  type Keyword,
  type LengthProperty,
  type NumberProperty,
  type YogaNode,
} from './yoga.js';

/**
 * `outer` rules place or size a box within its parent, and `inner` ones arrange its children.
 * A root ignores the first kind and a measured leaf the second.
 */
type Scope = 'outer' | 'inner' | 'both';

interface Values {
  readonly expected: string;
  accepts(value: unknown): boolean;
}

interface Rule extends Values {
  readonly scope: Scope;
  /** Undefined restores the default. */
  apply(node: YogaNode, value: never): void;
}

type Auto = number | `${number}%` | 'auto' | undefined;

/** Yoga keeps 32-bit floats, in which anything larger is infinite. */
const isNumber = (value: unknown): value is number =>
  typeof value === 'number' && Math.abs(value) < 3e38;
const isPercentage = (value: unknown): value is string =>
  typeof value === 'string' && /^-?(\d+\.?\d*|\.\d+)%$/.test(value);

const OFFSET: Values = {
  expected: 'a finite number or a percentage such as "50%"',
  accepts: (value) => isNumber(value) || isPercentage(value),
};
const SIZE: Values = {
  expected: 'a finite number (0 or more) or a percentage such as "50%"',
  accepts: (value) => OFFSET.accepts(value) && parseFloat(value as string) >= 0,
};
const AMOUNT: Values = {
  expected: 'a finite number, 0 or more',
  accepts: (value) => isNumber(value) && value >= 0,
};
const RATIO: Values = {
  expected: 'a finite number above 0',
  accepts: (value) => isNumber(value) && value > 0,
};

function or(values: Values, ...words: string[]): Values {
  return {
    expected: `${words.map(describe).join(', ')}, ${values.expected}`,
    accepts: (value) => words.includes(value as string) || values.accepts(value),
  };
}

function rule<T>(scope: Scope, values: Values, apply: (node: YogaNode, value: T) => void): Rule {
  return { ...values, scope, apply };
}

function amount(values: Values, property: NumberProperty): Rule {
  return rule('outer', values, (node, value: number = NaN) => yoga[`set${property}`](node, value));
}

function length(scope: Scope, values: Values, property: LengthProperty, edge?: number): Rule {
  return rule(scope, values, (node, value: Auto) => setLength(node, property, value, edge));
}

/** A length whose default is `'auto'`. */
function size(property: LengthProperty): Rule {
  return rule('outer', or(SIZE, 'auto'), (node, value: Auto = 'auto') =>
    setLength(node, property, value),
  );
}

/** The first choice is the default. */
function keyword(scope: Scope, choices: Record<string, number>, property: Keyword): Rule {
  const setter = `set${property}` as const;
  const names = Object.keys(choices);
  const values: Values = {
    expected: `one of ${names.map(describe).join(', ')}`,
    accepts: (value) => names.includes(value as string),
  };
  return rule(scope, values, (node, name?: string) =>
    yoga[setter](node, choices[name ?? names[0]]),
  );
}

function alignments(kind: typeof Align | typeof Justify): Record<string, number> {
  const { FlexStart, FlexEnd, Center } = kind;
  return {
    'flex-start': FlexStart,
    'flex-end': FlexEnd,
    start: FlexStart,
    end: FlexEnd,
    center: Center,
  };
}

function distributions(kind: typeof Align | typeof Justify): Record<string, number> {
  return {
    'space-between': kind.SpaceBetween,
    'space-around': kind.SpaceAround,
    'space-evenly': kind.SpaceEvenly,
  };
}

const ITEM_ALIGNMENTS = { stretch: Align.Stretch, ...alignments(Align), baseline: Align.Baseline };

const EDGES: Record<EdgeSuffix, number> = {
  '': Edge.All,
  Top: Edge.Top,
  Right: Edge.Right,
  Bottom: Edge.Bottom,
  Left: Edge.Left,
  Inline: Edge.Horizontal,
  InlineStart: Edge.Start,
  InlineEnd: Edge.End,
  Block: Edge.Vertical,
  BlockStart: Edge.Top,
  BlockEnd: Edge.Bottom,
};

function edgeRules([side, edge]: [string, number]): [string, Rule][] {
  const inset = /^(Top|Right|Bottom|Left)$/.test(side) ? side.toLowerCase() : `inset${side}`;
  const setInset = (node: YogaNode, value: Auto): void =>
    setLength(node, 'Position', value === 'auto' ? undefined : value, edge);
  return [
    [`margin${side}`, length('outer', or(OFFSET, 'auto'), 'Margin', edge)],
    [`padding${side}`, length('both', SIZE, 'Padding', edge)],
    [
      `border${side}Width`,
      rule('both', AMOUNT, (n, v: number = NaN) => yoga.setBorder(n, edge, v)),
    ],
    [inset, rule('outer', or(OFFSET, 'auto'), setInset)],
  ];
}

const RULES = new Map<string, Rule>([
  ...Object.entries(EDGES).flatMap(edgeRules),
  ...Object.entries<Rule>({
    display: keyword(
      'outer',
      { flex: Display.Flex, none: Display.None, contents: Display.Contents },
      'Display',
    ),
    direction: keyword(
      'both',
      { inherit: Direction.Inherit, ltr: Direction.LTR, rtl: Direction.RTL },
      'Direction',
    ),
    position: keyword(
      'outer',
      {
        relative: PositionType.Relative,
        absolute: PositionType.Absolute,
        static: PositionType.Static,
      },
      'PositionType',
    ),
    overflow: keyword(
      'inner',
      { visible: Overflow.Visible, hidden: Overflow.Hidden, scroll: Overflow.Scroll },
      'Overflow',
    ),
    boxSizing: keyword(
      'outer',
      { 'border-box': BoxSizing.BorderBox, 'content-box': BoxSizing.ContentBox },
      'BoxSizing',
    ),
    flexDirection: keyword(
      'inner',
      {
        column: FlexDirection.Column,
        'column-reverse': FlexDirection.ColumnReverse,
        row: FlexDirection.Row,
        'row-reverse': FlexDirection.RowReverse,
      },
      'FlexDirection',
    ),
    flexWrap: keyword(
      'inner',
      { nowrap: Wrap.NoWrap, wrap: Wrap.Wrap, 'wrap-reverse': Wrap.WrapReverse },
      'FlexWrap',
    ),
    justifyContent: keyword(
      'inner',
      { ...alignments(Justify), ...distributions(Justify) },
      'JustifyContent',
    ),
    alignContent: keyword(
      'inner',
      { ...alignments(Align), ...distributions(Align), stretch: Align.Stretch },
      'AlignContent',
    ),
    alignItems: keyword('inner', ITEM_ALIGNMENTS, 'AlignItems'),
    alignSelf: keyword('outer', { auto: Align.Auto, ...ITEM_ALIGNMENTS }, 'AlignSelf'),
    // Never applied as such: `styleInRole` spells it out.
    flex: rule('outer', or(AMOUNT, 'auto', 'none'), () => {}),
    flexGrow: amount(AMOUNT, 'FlexGrow'),
    flexShrink: amount(AMOUNT, 'FlexShrink'),
    flexBasis: size('FlexBasis'),
    gap: length('inner', SIZE, 'Gap', Gutter.All),
    rowGap: length('inner', SIZE, 'Gap', Gutter.Row),
    columnGap: length('inner', SIZE, 'Gap', Gutter.Column),
    width: size('Width'),
    height: size('Height'),
    minWidth: length('outer', SIZE, 'MinWidth'),
    minHeight: length('outer', SIZE, 'MinHeight'),
    maxWidth: length('outer', SIZE, 'MaxWidth'),
    maxHeight: length('outer', SIZE, 'MaxHeight'),
    aspectRatio: amount(RATIO, 'AspectRatio'),
  }),
]);

/** Equal styles come to share one copy, and with it all that is worked out from a style. */
const checked = new ShallowCache<LayoutStyle>(4096);

/** Checks every key and value, and returns a frozen copy without the undefined ones. */
export const aLayoutStyle: Check<LayoutStyle> = (style, what) => {
  const source: object = anObject(style, what);
  const known = checked.get(source);
  if (known) return known;
  const copy: Record<string, unknown> = {};
  for (const [key, value] of longhandsOf(source)) {
    const found = RULES.get(key);
    if (!found) {
      const remedy = suggestion(key, RULES.keys()) || " Use CSS's flexbox names, camel-cased.";
      throw new PralineError('invalid-layout', `${what()} has an unknown key "${key}".${remedy}`);
    }
    if (value === undefined) continue;
    if (!found.accepts(value)) {
      const message = `${what()}.${key} must be ${found.expected}, not ${describe(value)}.`;
      throw new PralineError('invalid-layout', message);
    }
    copy[key] = value;
  }
  return checked.set(source, Object.freeze(copy));
};

export function scopeOf(key: string): Scope | undefined {
  return RULES.get(key)?.scope;
}

/** Changes a node from one style to another. Yoga ignores values that are already set. */
export function applyStyle(node: YogaNode, previous: LayoutStyle, next: LayoutStyle): void {
  for (const key in previous) {
    if (!(key in next)) RULES.get(key)?.apply(node, undefined as never);
  }
  for (const key in next) RULES.get(key)?.apply(node, next[key as keyof LayoutStyle] as never);
}
