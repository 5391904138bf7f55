import {
  Button,
  ColorWell,
  computed,
  Form,
  keyPath,
  Label,
  NumberFormatter,
  PopUpButton,
  Separator,
  TextField,
  type FormRow,
  type Rect,
} from 'praline-ui';
import type { Diagram } from './diagram.js';
import { FILLS, KINDS, MAX_SIDE, MIN_SIDE, SHEET, type Kind } from './figures.js';

const placeholders = { multipleValues: 'Multiple', noSelection: '' };

export const counted = (count: number, noun: string): string =>
  `${count.toLocaleString('en')} ${noun}${count === 1 ? '' : 's'}`;

/** Shows what the selected shapes have in common, and sets it for them all. */
export function createInspector(diagram: Diagram): Form {
  const { selection } = diagram.shapes;

  const label = new TextField({ id: 'label' });
  label.bind('value', keyPath(selection, 'label'), { placeholders });

  const kind = new PopUpButton<Kind>({
    items: Object.keys(KINDS) as Kind[],
    titleOf: (item) => KINDS[item],
    keyOf: (item) => item,
    selectedKey: keyPath(selection, 'kind'),
  });

  function measure(
    title: string,
    side: keyof Rect,
    least: number,
    most: (frame: Rect) => number,
  ): FormRow {
    const formatter = new NumberFormatter({ locale: 'en', maximumFractionDigits: 1 });
    const view = new TextField({ layout: { width: 88 } });
    view.bind('value', keyPath(selection, side), {
      formatter,
      placeholders,
      commit: 'endEditing',
      validate(value) {
        const limit = diagram.selected.reduce(
          (low, { frame }) => Math.min(low, most(frame)),
          Infinity,
        );
        return value !== null && value >= least && value <= limit
          ? null
          : `Enter a number from ${least} to ${formatter.format(limit)}.`;
      },
    });
    return { label: title, view };
  }

  const heading = computed(() =>
    diagram.selected.length > 0 ? counted(diagram.selected.length, 'shape') : 'No selection',
  );
  return new Form({
    layout: { padding: 16 },
    rows: [
      new Label({
        id: 'heading',
        accessibilityRole: 'status',
        font: { weight: 600 },
        text: heading,
      }),
      { label: 'Label', view: label, fills: true },
      { label: 'Kind', view: kind, fills: true },
      {
        label: 'Fill',
        view: new ColorWell({ swatches: FILLS, value: keyPath(selection, 'fill') }),
      },
      {
        view: new Button({
          type: 'checkbox',
          title: 'Border',
          isChecked: keyPath(selection, 'hasBorder'),
        }),
      },
      new Separator(),
      measure('X', 'x', 0, ({ width }) => SHEET.width - width),
      {
        ...measure('Y', 'y', 0, ({ height }) => SHEET.height - height),
        hint: 'From the bottom left.',
      },
      measure('Width', 'width', MIN_SIDE, ({ x }) => Math.min(MAX_SIDE, SHEET.width - x)),
      measure('Height', 'height', MIN_SIDE, ({ y }) => Math.min(MAX_SIDE, SHEET.height - y)),
    ],
  });
}
