import { usesBaselines, type Insets, type LayoutStyle, type EdgeSuffix } from './style.js';

const LIMITS = ['minWidth', 'maxWidth', 'minHeight', 'maxHeight'] as const;

/** What layout asks of a style again and again. */
export interface StyleTraits {
  readonly hasInsets: boolean;
  /** Null if they depend on the layout or its direction. */
  readonly fixedInsets: Insets | null;
  readonly hasPercentage: boolean;
  readonly hasPercentPadding: boolean;
  readonly hasPercentLimit: boolean;
  /** Whether it takes Yoga further passes. */
  readonly isCostly: boolean;
}

const known = new WeakMap<LayoutStyle, StyleTraits>();

/** The style must not change afterwards. */
export function traitsOf(style: LayoutStyle): StyleTraits {
  let traits = known.get(style);
  if (!traits) known.set(style, (traits = findTraits(style)));
  return traits;
}

function findTraits(style: LayoutStyle): StyleTraits {
  const keys = Object.keys(style) as (keyof LayoutStyle)[];
  const relative = keys.filter((key) => String(style[key]).endsWith('%'));
  const isPadding = (key: string): boolean => key.startsWith('padding');
  const insets = keys.filter((key) => isPadding(key) || key.startsWith('border'));
  const hasPercentPadding = relative.some(isPadding);
  const hasPercentLimit =
    style.position !== 'absolute' && LIMITS.some((key) => relative.includes(key));
  return {
    hasInsets: insets.length > 0,
    fixedInsets:
      hasPercentPadding || insets.some((key) => /Start|End/.test(key)) ? null : insetsOf(style),
    hasPercentage: relative.length > 0,
    hasPercentPadding,
    hasPercentLimit,
    isCostly: usesBaselines(style) || hasPercentLimit || hasPercentPadding,
  };
}

function insetsOf(style: LayoutStyle): Insets {
  const at = (side: EdgeSuffix, axis: EdgeSuffix): number =>
    Number(style[`padding${side}`] ?? style[`padding${axis}`] ?? style.padding ?? 0) +
    Number(style[`border${side}Width`] ?? style[`border${axis}Width`] ?? style.borderWidth ?? 0);
  return {
    top: at('Top', 'Block'),
    right: at('Right', 'Inline'),
    bottom: at('Bottom', 'Block'),
    left: at('Left', 'Inline'),
  };
}
