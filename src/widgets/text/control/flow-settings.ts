import type { FlowSettings } from '../../../text/flow/paragraph-layout.js';
import type { Font } from '../../../text/font.js';
import type { ResolvedFont } from '../../../text/resolved-font.js';
import {
  PLAIN,
  withChanges,
  type ParagraphStyle,
  type RunAttributes,
} from '../../../text/rich/attributes.js';
import type { View } from '../../../view/tree/view.js';

export interface FontView extends View {
  readonly font: Font;
}

/** Lays text out in a control's font and direction. The control must be in a window. */
export function flowSettings(
  control: FontView,
  width: number,
  style: ParagraphStyle = PLAIN,
): FlowSettings {
  const fonts = new WeakMap<RunAttributes, ResolvedFont>();
  const fontFor = (attributes: RunAttributes): ResolvedFont => {
    const { family, size, weight, isItalic } = attributes;
    const isOwn = (family ?? size ?? weight ?? isItalic) !== undefined;
    const font = isOwn
      ? withChanges(control.font, { family, size, weight, isItalic })
      : control.font;
    const resolved = fonts.get(attributes) ?? control.shapeText('', { font }).line.font;
    fonts.set(attributes, resolved);
    return resolved;
  };
  return { width, direction: control.direction, style, fontFor };
}
