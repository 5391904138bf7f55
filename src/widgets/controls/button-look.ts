import type { Color } from '../../core/color-tokens.js';
import { fromLeading, insetRect, type Rect } from '../../core/geometry.js';
import { Path } from '../../core/path.js';
import type { DrawingContext } from '../../render/drawing-context.js';
import type { Icon } from '../../render/icon.js';
import type { Theme } from '../../view/theme/theme.js';
import type { FocusRing, View } from '../../view/tree/view.js';

/** What decides how a pressable thing looks at the moment. */
export interface PressState {
  readonly isAvailable: boolean;
  readonly isHovered: boolean;
  readonly isPressed: boolean;
}

export type BezelVariant = 'standard' | 'primary' | 'borderless';

export const ICON_SIZE = 16;
export const MARK_SIZE = 16;
export const CONTENT_GAP = 6;

export function accentFor({ isAvailable, isHovered, isPressed }: PressState): Color {
  if (!isAvailable) return 'inactiveSelection';
  if (isPressed) return 'accentPressed';
  return isHovered ? 'accentHover' : 'accent';
}

export function tintFor({ isAvailable, isHovered, isPressed }: PressState): Color | null {
  if (!isAvailable) return null;
  if (isPressed) return 'pressedTint';
  return isHovered ? 'hoverTint' : null;
}

function drawPlate(
  context: DrawingContext,
  rect: Rect,
  radius: number,
  state: PressState,
  border: Color,
): void {
  const tint = tintFor(state);
  if (state.isAvailable) context.fillRect(rect, 'control', { radius });
  if (tint) context.fillRect(rect, tint, { radius });
  context.strokeRect(rect, state.isAvailable ? border : 'separator', { radius });
}

/** Draws the body of a button, and returns the colour for what goes on it. */
export function drawBezel(
  context: DrawingContext,
  rect: Rect,
  { cornerRadius: radius }: Theme,
  variant: BezelVariant,
  state: PressState,
): Color {
  const tint = tintFor(state);
  if (variant === 'primary') context.fillRect(rect, accentFor(state), { radius });
  else if (variant === 'standard') drawPlate(context, rect, radius, state, 'controlBorder');
  else if (tint) context.fillRect(rect, tint, { radius });
  if (!state.isAvailable) return 'disabledText';
  return variant === 'primary' ? 'textOnAccent' : 'text';
}

/** The focus ring of a button, with a gap so that it shows against an accent fill. */
export function bezelRing(rect: Rect, { cornerRadius }: Theme): FocusRing {
  return { ...insetRect(rect, -3), radius: cornerRadius + 3 };
}

/** The hairline that parts a bar from what lies under it. */
export function drawBottomRule(context: DrawingContext, { bounds, isFlipped }: View): void {
  const y = isFlipped ? bounds.y + bounds.height - context.hairline : bounds.y;
  context.fillRect({ ...bounds, y, height: context.hairline }, 'separator');
}

/** The square at the leading edge in which a checkbox or radio button shows its state. */
export function markRect(bounds: Rect, direction: 'ltr' | 'rtl'): Rect {
  const y = bounds.y + (bounds.height - MARK_SIZE) / 2;
  return fromLeading({ x: 0, y, width: MARK_SIZE, height: MARK_SIZE }, bounds, direction);
}

export function drawMark(
  context: DrawingContext,
  rect: Rect,
  shape: 'checkbox' | 'radio',
  isChecked: boolean | 'mixed',
  state: PressState,
): void {
  const radius = shape === 'radio' ? MARK_SIZE / 2 : 4;
  if (!isChecked) return drawPlate(context, rect, radius, state, 'strongBorder');
  const ink = state.isAvailable ? 'textOnAccent' : 'disabledText';
  context.fillRect(rect, accentFor(state), { radius });
  if (isChecked === 'mixed') return context.fillRect(insetRect(rect, 4, 7), ink, { radius: 1 });
  if (shape === 'radio') return context.fillRect(insetRect(rect, 5), ink, { radius: 3 });
  const tick = new Path().moveTo(4.25, 8.25).lineTo(6.75, 10.75).lineTo(11.75, 5.25);
  context.withTransform({ translate: rect }, () =>
    context.strokePath(tick, ink, { width: 1.75, cap: 'round', join: 'round' }),
  );
}

/** The width of an icon and a title side by side. Either may be missing. */
export function widthOfCaption(view: View, title: string, icon: Icon | null): number {
  const gap = icon && title ? CONTENT_GAP : 0;
  return (icon ? ICON_SIZE : 0) + gap + view.measureText(title).width;
}

/** Centres an icon and a title in some room. The title is cut short if it has to be. */
export function drawCaption(
  context: DrawingContext,
  view: View,
  room: Rect,
  title: string,
  icon: Icon | null,
  color: Color,
): void {
  const strip = (x: number, width: number): Rect =>
    fromLeading({ ...room, x, width: Math.max(0, width) }, room, context.direction);
  let start = Math.max(0, room.width - widthOfCaption(view, title, icon)) / 2;
  if (icon) {
    context.drawIcon(icon, strip(start, ICON_SIZE), color);
    start += ICON_SIZE + CONTENT_GAP;
  }
  const width = room.width - start + 1 / context.pixelRatio;
  context.drawText(title, strip(start, width), { color, verticalAlignment: 'center' });
}
