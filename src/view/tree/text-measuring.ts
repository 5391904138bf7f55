import { aString, checkThat } from '../../core/checks.js';
import { PralineError } from '../../core/errors.js';
import type { Size } from '../../core/geometry.js';
import type { TextOptions } from '../../render/drawing-context.js';
import { typeset, type TextEnvironment } from '../../render/typesetter.js';
import { aTextDirection } from '../../text/bidi.js';
import { ShapedText } from '../../text/shaped-text.js';
import { layoutLine } from '../../text/text-layout.js';
import type { TreeNode } from './tree-node.js';

export interface TextMetrics extends Size {
  /** Of the first line, from the top. */
  readonly baseline: number;
  readonly lineCount: number;
  readonly isTruncated: boolean;
}

const aLimit = checkThat<number>('a number, 0 or more', (v) => typeof v === 'number' && v >= 0);

function environmentOf({ host, direction, view }: TreeNode): TextEnvironment {
  if (host) return { direction, resolveFont: (font) => host.resolveFont(view.theme, font) };
  const message = `${view} cannot measure text, as it has no fonts yet. Add it to a window first.`;
  throw new PralineError('not-in-window', message);
}

export function measureText(
  node: TreeNode,
  text: string,
  options: TextOptions & { readonly width?: number },
): TextMetrics {
  const limit = aLimit(options.width ?? Infinity, () => `The width in ${node.view}.measureText`);
  const { lines, width, isTruncated } = typeset(text, limit, options, environmentOf(node));
  const { lineHeight, baseline } = lines[0].font;
  return {
    width,
    height: lines.length * lineHeight,
    baseline,
    lineCount: lines.length,
    isTruncated,
  };
}

export function shapeText(node: TreeNode, text: string, options: TextOptions): ShapedText {
  const environment = environmentOf(node);
  const what = (): string => `Each argument of ${node.view}.shapeText`;
  const font = environment.resolveFont(options.font);
  const direction = aTextDirection(options.direction ?? 'auto', what);
  return new ShapedText(layoutLine(aString(text, what), font, direction, environment.direction));
}
