// The numbers by which Yoga knows its keywords. Each list is in Yoga's order.

function numbered<Name extends string>(...names: Name[]): Readonly<Record<Name, number>> {
  return Object.fromEntries(names.map((name, index) => [name, index])) as Record<Name, number>;
}

const PLACES = ['FlexStart', 'Center', 'FlexEnd'] as const;
const SPACES = ['SpaceBetween', 'SpaceAround', 'SpaceEvenly'] as const;

export const Align = numbered('Auto', ...PLACES, 'Stretch', 'Baseline', ...SPACES);
export const BoxSizing = numbered('BorderBox', 'ContentBox');
export const Direction = numbered('Inherit', 'LTR', 'RTL');
export const Display = numbered('Flex', 'None', 'Contents');
export const Edge = numbered(
  'Left',
  'Top',
  'Right',
  'Bottom',
  'Start',
  'End',
  'Horizontal',
  'Vertical',
  'All',
);
export const FlexDirection = numbered('Column', 'ColumnReverse', 'Row', 'RowReverse');
export const Gutter = numbered('Column', 'Row', 'All');
export const Justify = numbered(...PLACES, ...SPACES);
export const MeasureMode = numbered('Undefined', 'Exactly', 'AtMost');
export const Overflow = numbered('Visible', 'Hidden', 'Scroll');
export const PositionType = numbered('Static', 'Relative', 'Absolute');
export const Wrap = numbered('NoWrap', 'Wrap', 'WrapReverse');
