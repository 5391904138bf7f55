/** CSS pixels, or a percentage of the superview. */
export type Length = number | `${number}px` | `${number}%`;

/** Several values in one string, as CSS's shorthands take them. */
export type LengthShorthand = `${string} ${string}`;

export type FlexAlignment = 'flex-start' | 'flex-end' | 'start' | 'end' | 'center';
export type FlexDistribution = 'space-between' | 'space-around' | 'space-evenly';

/** What follows `margin` or `padding`. Inline sides swap in right-to-left. */
export type EdgeSuffix =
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

export type InsetProperty =
  | 'top'
  | 'right'
  | 'bottom'
  | 'left'
  | `inset${Exclude<EdgeSuffix, 'Top' | 'Right' | 'Bottom' | 'Left'>}`;

export type SpacingStyle = Partial<
  Record<`margin${EdgeSuffix}` | InsetProperty, Length | 'auto' | LengthShorthand> &
    Record<`padding${EdgeSuffix}`, Length | LengthShorthand> &
    Record<`border${EdgeSuffix}Width`, number | `${number}px` | LengthShorthand>
>;

/**
 * CSS's flexbox properties, camel-cased. The defaults are Yoga's: a column, no shrinking, and
 * sizes that include padding. Border widths only reserve space. Shorthands read back spelt out.
 */
export interface LayoutStyle extends Readonly<SpacingStyle> {
  readonly display?: 'flex' | 'none' | 'contents';
  readonly direction?: 'inherit' | 'ltr' | 'rtl';
  readonly position?: 'relative' | 'absolute' | 'static';
  /** Anything but `visible` also clips subviews. */
  readonly overflow?: 'visible' | 'hidden' | 'scroll';
  readonly boxSizing?: 'border-box' | 'content-box';
  readonly flexDirection?: 'column' | 'column-reverse' | 'row' | 'row-reverse';
  readonly flexWrap?: 'nowrap' | 'wrap' | 'wrap-reverse';
  readonly justifyContent?: FlexAlignment | FlexDistribution;
  readonly alignContent?: FlexAlignment | FlexDistribution | 'stretch';
  readonly alignItems?: FlexAlignment | 'stretch' | 'baseline';
  readonly alignSelf?: FlexAlignment | 'stretch' | 'baseline' | 'auto';
  /** As in CSS, a number means: grow by this much, shrink, and start from a basis of 0. */
  readonly flex?: number | `${number}` | 'auto' | 'none' | LengthShorthand;
  readonly flexFlow?: LayoutStyle['flexDirection'] | LayoutStyle['flexWrap'] | LengthShorthand;
  readonly flexGrow?: number;
  readonly flexShrink?: number;
  readonly flexBasis?: Length | 'auto';
  readonly gap?: Length | LengthShorthand;
  readonly rowGap?: Length;
  readonly columnGap?: Length;
  readonly width?: Length | 'auto';
  readonly height?: Length | 'auto';
  readonly minWidth?: Length | 'auto';
  readonly minHeight?: Length | 'auto';
  readonly maxWidth?: Length | 'none';
  readonly maxHeight?: Length | 'none';
  /** Width divided by height. */
  readonly aspectRatio?: number | `${number}/${number}` | `${number} / ${number}` | 'auto';
}

/** Padding and border together, on each side as it shows on screen. */
export interface Insets {
  readonly top: number;
  readonly right: number;
  readonly bottom: number;
  readonly left: number;
}

export const NO_STYLE: LayoutStyle = Object.freeze({});

export function usesBaselines({ alignItems, alignSelf }: LayoutStyle): boolean {
  return alignItems === 'baseline' || alignSelf === 'baseline';
}
