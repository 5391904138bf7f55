import { usesBaselines, type LayoutStyle } from './style.js';

const LIMITS = ['minWidth', 'maxWidth', 'minHeight', 'maxHeight'] as const;

/** What layout asks of a style again and again. */
export interface StyleTraits {
  readonly hasInsets: boolean;
  readonly hasBorder: boolean;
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
  const hasBorder = keys.some((key) => key.startsWith('border'));
  const hasPercentPadding = relative.some(isPadding);
  const hasPercentLimit =
    style.position !== 'absolute' && LIMITS.some((key) => relative.includes(key));
  return {
    hasInsets: hasBorder || keys.some(isPadding),
    hasBorder,
    hasPercentage: relative.length > 0,
    hasPercentPadding,
    hasPercentLimit,
    isCostly: usesBaselines(style) || hasPercentLimit || hasPercentPadding,
  };
}
