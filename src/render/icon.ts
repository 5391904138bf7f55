import { checkThat } from '../core/checks.js';
import type { Rect } from '../core/geometry.js';
import type { Stamp } from './stamp.js';

export type IconAttributes = Readonly<Record<string, string | number | undefined>>;

/** SVG shapes on a 24 × 24 grid, drawn as 2-unit lines. Every export of `lucide` is one. */
export type Icon = readonly (readonly [tag: string, attributes: IconAttributes])[];

export const ICON_GRID: Rect = { x: 0, y: 0, width: 24, height: 24 };

const SHAPES = ['path', 'line', 'polyline', 'polygon', 'rect', 'circle', 'ellipse'];

export function isIcon(value: unknown): value is Icon {
  const isShape = (part: unknown): boolean =>
    Array.isArray(part) && SHAPES.includes(part[0] as string) && Object(part[1]) === part[1];
  return Array.isArray(value) && value.every(isShape);
}

export const anIcon = checkThat<Icon>("an icon, as in `import { Search } from 'lucide'`", isIcon);

function pathData(tag: string, attributes: IconAttributes): string {
  const at = (name: string): number => Number(attributes[name]) || 0;
  if (tag === 'path') return String(attributes.d);
  if (tag === 'line') return `M${at('x1')} ${at('y1')}L${at('x2')} ${at('y2')}`;
  if (tag.startsWith('poly')) return `M${attributes.points}${tag === 'polygon' ? 'Z' : ''}`;
  if (tag === 'rect') {
    const [width, height] = [at('width'), at('height')];
    const corner = Math.min(at('rx') || at('ry'), width / 2, height / 2);
    return roundedRectData({ x: at('x'), y: at('y'), width, height }, corner, corner);
  }
  const [rx, ry] = [at('r') || at('rx'), at('r') || at('ry')];
  const rect = { x: at('cx') - rx, y: at('cy') - ry, width: 2 * rx, height: 2 * ry };
  return roundedRectData(rect, rx, ry);
}

function roundedRectData({ x, y, width, height }: Rect, rx: number, ry: number): string {
  const [right, bottom] = [x + width, y + height];
  const arc = (toX: number, toY: number): string => `A${rx} ${ry} 0 0 1 ${toX} ${toY}`;
  return (
    `M${x + rx} ${y}H${right - rx}${arc(right, y + ry)}V${bottom - ry}${arc(right - rx, bottom)}` +
    `H${x + rx}${arc(x, bottom - ry)}V${y + ry}${arc(x + rx, y)}Z`
  );
}

const stamps = new WeakMap<Icon, Stamp>();

export function iconStamp(icon: Icon): Stamp {
  let stamp = stamps.get(icon);
  if (!stamp) {
    const parts = icon.map(([tag, attributes]) => ({
      data: pathData(tag, attributes),
      isFilled: (attributes.fill ?? 'none') !== 'none',
    }));
    stamp = {
      key: `icon ${JSON.stringify(parts)}`,
      bounds: ICON_GRID,
      paint(context) {
        context.lineWidth = 2;
        context.lineCap = context.lineJoin = 'round';
        for (const { data, isFilled } of parts) {
          const path = new Path2D(data);
          if (isFilled) context.fill(path);
          context.stroke(path);
        }
      },
    };
    stamps.set(icon, stamp);
  }
  return stamp;
}
