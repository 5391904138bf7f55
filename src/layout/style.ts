/** CSS pixels, or a percentage of the superview. */
export type Length = number | `${number}%`;

type Alignment = 'flex-start' | 'flex-end' | 'start' | 'end' | 'center';
type Distribution = 'space-between' | 'space-around' | 'space-evenly';

/** What follows `margin` or `padding`. Inline sides swap in right-to-left. */
export type Side =
  | ''
  | 'Top'
  | 'Right'
  | 'Bottom'
  | 'Left'
  | 'Inline'
  | 'InlineStart'
  | 'InlineEnd'
  | 'Block'
  | 'BlockStart'
  | 'BlockEnd';

type Inset =
  | 'top'
  | 'right'
  | 'bottom'
  | 'left'
  | `inset${Exclude<Side, 'Top' | 'Right' | 'Bottom' | 'Left'>}`;

type Spacing = Partial<
  Record<`margin${Side}` | Inset, Length | 'auto'> &
    Record<`padding${Side}`, Length> &
    Record<`border${Side}Width`, number>
>;

/**
 * CSS's flexbox properties, camel-cased. The defaults are Yoga's: a column, no shrinking, and
 * sizes that include padding. Border widths only reserve space.
 */
export interface LayoutStyle extends Readonly<Spacing> {
  readonly display?: 'flex' | 'none' | 'contents';
  readonly direction?: 'inherit' | 'ltr' | 'rtl';
  readonly position?: 'relative' | 'absolute' | 'static';
  /** Anything but `visible` also clips subviews. */
  readonly overflow?: 'visible' | 'hidden' | 'scroll';
  readonly boxSizing?: 'border-box' | 'content-box';
  readonly flexDirection?: 'column' | 'column-reverse' | 'row' | 'row-reverse';
  readonly flexWrap?: 'nowrap' | 'wrap' | 'wrap-reverse';
  readonly justifyContent?: Alignment | Distribution;
  readonly alignContent?: Alignment | Distribution | 'stretch';
  readonly alignItems?: Alignment | 'stretch' | 'baseline';
  readonly alignSelf?: Alignment | 'stretch' | 'baseline' | 'auto';
  /** As in CSS, a number means: grow by this much, shrink, and start from a basis of 0. */
  readonly flex?: number | 'auto' | 'none';
  readonly flexGrow?: number;
  readonly flexShrink?: number;
  readonly flexBasis?: Length | 'auto';
  readonly gap?: Length;
  readonly rowGap?: Length;
  readonly columnGap?: Length;
  readonly width?: Length | 'auto';
  readonly height?: Length | 'auto';
  readonly minWidth?: Length;
  readonly minHeight?: Length;
  readonly maxWidth?: Length;
  readonly maxHeight?: Length;
  /** Width divided by height. */
  readonly aspectRatio?: number;
}
