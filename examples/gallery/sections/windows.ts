import {
  Alert,
  Button,
  FramedWindow,
  Label,
  Slider,
  TextView,
  View,
  type FramedWindowOptions,
} from 'praline-ui';
import { captioned, row, type Section } from '../parts.js';

const padded = (subviews: View[], paddingTop = 12): View =>
  new View({ layout: { padding: 12, paddingTop, gap: 8 }, subviews });

function note(): FramedWindowOptions {
  const text = new TextView({ accessibilityLabel: 'Note', value: 'Toast the almonds first.' });
  const ask = new Alert({
    title: 'Discard this note?',
    severity: 'warning',
    buttons: [
      { id: 'keep', title: 'Keep', isCancel: true },
      { id: 'discard', title: 'Discard', isDefault: true },
    ],
  });
  return {
    title: 'Note',
    contentView: padded([text]),
    frame: { x: 174, y: 200, width: 400, height: 170 },
    delegate: { shouldClose: async (closing) => (await ask.show(closing)) === 'discard' },
  };
}

const KINDS: Record<string, () => FramedWindowOptions> = {
  Document: note,
  Panel: () => ({
    title: 'Inspector',
    frame: { x: 420, y: 250, width: 170, height: 110 },
    isFloating: true,
    isResizable: false,
    isMinimizable: false,
    contentView: padded([
      new Slider({ accessibilityLabel: 'Opacity', value: 0.7 }),
      new Button({ type: 'checkbox', title: 'Locked' }),
    ]),
  }),
  Transparent: () => {
    const contentView = padded([new Label({ text: 'Drag me anywhere.' })], 40);
    contentView.background = 'tokenFill';
    return {
      title: 'Card',
      frame: { x: 250, y: 380, width: 220, height: 80 },
      titleBar: 'transparent',
      movesByBackground: true,
      contentView,
    };
  },
};

export const section: Section = {
  title: 'Windows',
  build() {
    const buttons = Object.entries(KINDS).map(([title, options]) => {
      const window = new FramedWindow(options());
      const button = new Button({ title, action: () => window.show(button.window!.app) });
      button.whileInWindow(() => () => window.close());
      return button;
    });
    return [
      captioned('Open a window', row(buttons)),
      new Label({
        text: 'F6 goes to the next window, and Tab reaches its frame.',
        color: 'secondaryText',
      }),
    ];
  },
};
