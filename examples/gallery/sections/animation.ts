import { Button, Label, ScrollView, View, type Easing, type Rect } from 'praline-ui';
import { captioned, row, type Section } from '../parts.js';

const EASINGS: (Easing & string)[] = ['linear', 'easeIn', 'easeOut', 'easeInOut'];

const chipAt = (x: number): Rect => ({ x, y: 0, width: 88, height: 24 });

export const section: Section = {
  title: 'Animation',
  build() {
    const chips = EASINGS.map(
      (text) =>
        new Label({
          text,
          frame: chipAt(0),
          alignment: 'center',
          verticalAlignment: 'center',
          background: 'tokenFill',
          cornerRadius: 6,
        }),
    );
    const lanes = chips.map(
      (chip) =>
        new View({
          layout: { height: 24 },
          background: 'contentBackground',
          cornerRadius: 6,
          subviews: [chip],
        }),
    );
    const swatch = new View({
      layout: { width: 64, height: 28 },
      background: 'accent',
      cornerRadius: 6,
    });
    const lines = Array.from(
      { length: 30 },
      (_, index) => new Label({ text: `Line ${index + 1}` }),
    );
    const list = new ScrollView({
      accessibilityLabel: 'Lines',
      layout: { width: 200, height: 84 },
      background: 'contentBackground',
      borderColor: 'separator',
      documentView: new View({ layout: { padding: 8, gap: 4 }, subviews: lines }),
    });
    const toggle = (title: string, play: (isOn: boolean) => void): Button =>
      new Button({ title, type: 'toggle', action: ({ isChecked }) => play(isChecked === true) });
    const duration = 700;

    const move = toggle('Move', (isOn) =>
      chips.forEach((chip, index) =>
        chip.animate({ frame: chipAt(isOn ? 232 : 0) }, { duration, easing: EASINGS[index] }),
      ),
    );
    const fade = toggle('Fade', (isOn) =>
      swatch.animate({ opacity: isOn ? 0.2 : 1 }, { duration }),
    );
    const tint = toggle('Tint', (isOn) =>
      swatch.animate({ background: isOn ? 'dangerText' : 'accent' }, { duration }),
    );
    const scroll = toggle('Scroll', (isOn) =>
      list.animate({ scrollOffset: { x: 0, y: isOn ? list.maxScrollOffset.y : 0 } }, { duration }),
    );
    return [
      captioned(
        'Frame. Press again on the way to turn back',
        row([move, new View({ layout: { width: 320, gap: 4 }, subviews: lanes })]),
      ),
      captioned('Opacity and colour', row([fade, tint, swatch])),
      captioned('Scrolling', row([scroll, list])),
    ];
  },
};
