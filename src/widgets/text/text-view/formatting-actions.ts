import { clamp } from '../../../core/geometry.js';
import type { ActionHandler, ActionHandlers } from '../../../input/actions.js';
import { restyleParagraphs, restyleText } from '../../../text/editing/restyle.js';
import {
  PLAIN,
  withChanges,
  type ParagraphStyle,
  type TextAttributes,
} from '../../../text/rich/attributes.js';
import { runsOf } from '../../../text/rich/paragraph.js';
import type { TextAlignment } from '../../../text/text-layout.js';
import type { Editable } from '../control/editable.js';
import type { FontView } from '../control/flow-settings.js';

const BOLD = 700;
const INDENT_STEP = 32;
const FONT_SIZES = [9, 10, 11, 12, 13, 14, 16, 18, 20, 24, 28, 36, 48, 64, 96];

/** Controls are validated before each frame, so of a long selection only the start is looked at. */
const MOST_INSPECTED = 10_000;

interface FormattedView extends FontView {
  readonly allowsFormatting: boolean;
  readonly defaultParagraphStyle: ParagraphStyle;
  paragraphStyleAt(offset: number): ParagraphStyle;
}

/** They act on the selection or, if there is none, on what is typed next. */
export function formattingActions(view: FormattedView, text: Editable): ActionHandlers {
  const { editor } = text;
  const isEnabled = (): boolean => text.canEdit && view.allowsFormatting;
  const restyling = (change: (attributes: TextAttributes) => TextAttributes): ActionHandler => ({
    isEnabled,
    perform: () => apply(change),
  });
  const apply = (change: (attributes: TextAttributes) => TextAttributes): void =>
    text.edit(
      () => {
        if (editor.hasSelection) restyleText(editor, editor.range, change);
        else editor.typingAttributes = change(editor.typingAttributes);
      },
      { reveals: false },
    );

  const toggle = <Key extends keyof TextAttributes>(
    key: Key,
    on: TextAttributes[Key],
    isOn: (attributes: TextAttributes) => boolean = (attributes) => Boolean(attributes[key]),
  ): ActionHandler => {
    const isChecked = (): boolean => {
      const { start, end } = editor.range;
      const runs = editor.storage
        .passageIn({ start, end: Math.min(end, start + MOST_INSPECTED) })
        .flatMap(runsOf);
      return runs.length > 0
        ? runs.every((run) => isOn(run.attributes))
        : isOn(editor.typingAttributes);
    };
    const perform = (): void => {
      const changes = { [key]: isChecked() ? null : on };
      apply((attributes) => withChanges(attributes, changes));
    };
    return { isEnabled, isChecked, perform };
  };

  const resizing = (pick: (size: number) => number | undefined): ActionHandler =>
    restyling((attributes) => {
      const size = attributes.size ?? view.font.size ?? view.theme.font.size;
      return withChanges(attributes, { size: pick(size) ?? size });
    });
  const styling = (change: (style: ParagraphStyle) => ParagraphStyle) => (): void =>
    text.edit(() => restyleParagraphs(editor, editor.range, change), { reveals: false });
  const aligning = (alignment: TextAlignment): ActionHandler => ({
    isEnabled,
    isChecked: () => (view.paragraphStyleAt(editor.range.start).alignment ?? 'start') === alignment,
    perform: styling((style) => withChanges(style, { alignment })),
  });
  const indenting = (step: number): ActionHandler => ({
    isEnabled,
    perform: styling((style) => {
      const indent = (style.indent ?? view.defaultParagraphStyle.indent ?? 0) + step;
      return withChanges(style, { indent: clamp(indent, 0, 16 * INDENT_STEP) });
    }),
  });

  return {
    toggleBold: toggle('weight', BOLD, ({ weight = 400 }) => weight >= 600),
    toggleItalic: toggle('isItalic', true),
    toggleUnderline: toggle('isUnderlined', true),
    toggleStrikeThrough: toggle('isStruckThrough', true),
    toggleHighlight: toggle('highlight', 'textHighlight'),
    increaseFontSize: resizing((size) => FONT_SIZES.find((other) => other > size)),
    decreaseFontSize: resizing((size) => FONT_SIZES.findLast((other) => other < size)),
    clearFormatting: restyling(({ link }) => withChanges<TextAttributes>(PLAIN, { link })),
    alignStart: aligning('start'),
    alignCenter: aligning('center'),
    alignEnd: aligning('end'),
    increaseIndent: indenting(INDENT_STEP),
    decreaseIndent: indenting(-INDENT_STEP),
  };
}
