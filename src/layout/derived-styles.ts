// Styles that are made from others. Many views share a style, so each is made once.
import { scopeOf } from './style-rules.js';
import { NO_STYLE, type LayoutStyle } from './style.js';

type Derivation = (style: LayoutStyle) => LayoutStyle;

/** A style must not change once it has been passed. */
function remembering<Result>(
  derive: (style: LayoutStyle) => Result,
): (style: LayoutStyle) => Result {
  const known = new WeakMap<LayoutStyle, Result>();
  return (style) => {
    let result = known.get(style);
    if (!result) known.set(style, (result = derive(style)));
    return result;
  };
}

function without(style: LayoutStyle, isDropped: (key: string) => boolean): LayoutStyle {
  return Object.fromEntries(Object.entries(style).filter(([key]) => !isDropped(key)));
}

function flexLonghands(flex: LayoutStyle['flex']): LayoutStyle {
  if (flex === 'none') return { flexGrow: 0, flexShrink: 0 };
  if (flex === 'auto') return { flexGrow: 1, flexShrink: 1 };
  // A percentage, as in browsers: it counts as the content's size where the parent's is open.
  return { flexGrow: flex as number, flexShrink: 1, flexBasis: '0%' };
}

const spellOutFlex = remembering((style) => ({ ...flexLonghands(style.flex), ...style }));
const forRoot = remembering((style) => without(style, (key) => scopeOf(key) === 'outer'));
const forLeaf = remembering((style) => without(style, (key) => scopeOf(key) === 'inner'));

/** The part of a style that applies to a node in its present role, with `flex` spelt out. */
export function styleInRole(style: LayoutStyle, isRoot: boolean, isLeaf: boolean): LayoutStyle {
  if (style.flex !== undefined) style = spellOutFlex(style);
  if (isRoot) style = forRoot(style);
  return isLeaf ? forLeaf(style) : style;
}

export const hiddenStyle: Derivation = remembering((style) => ({ ...style, display: 'none' }));

const mergerOf = remembering((defaults) =>
  remembering((style) => {
    const givesWay = (key: string): boolean =>
      style.flex !== undefined && /^flex(Grow|Shrink|Basis)$/.test(key);
    return { ...without(defaults, givesWay), ...style };
  }),
);

/** A widget's defaults for growing and shrinking give way to the `flex` shorthand as well. */
export function withDefaults(style: LayoutStyle, defaults: LayoutStyle): LayoutStyle {
  return style === NO_STYLE ? defaults : mergerOf(defaults)(style);
}
