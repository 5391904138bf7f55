/** These are empty, or end without a closing tag, so a run of them is no deeper than one. */
const FLAT =
  /^(area|base|br|col|embed|hr|img|input|link|meta|source|track|wbr|p|li|d[td]|t[rdh]|option)$/;

/**
 * Whether markup opens more than some number of elements inside each other. A browser's parser
 * takes time by the square of the depth, so this has to be judged from the text.
 */
export function nestsDeeperThan(html: string, limit: number): boolean {
  const open = new Map<string, number>();
  let depth = 0;
  for (const [, slash, tag, rest] of html.matchAll(/<(\/?)([a-z][^\s/>]*)([^>]*)/gi)) {
    const name = tag.toLowerCase();
    const count = open.get(name) ?? 0;
    // Only in SVG and MathML does a slash at its end close an element.
    const isEmpty = rest.endsWith('/') && (open.get('svg') || open.get('math'));
    if (FLAT.test(name) || isEmpty || (slash && count === 0)) continue;
    const step = slash ? -1 : 1;
    open.set(name, count + step);
    if ((depth += step) > limit) return true;
  }
  return false;
}
