import type { RichTextRun, TextAttributes } from 'praline-ui';
import type { Contents, Note } from './note.js';

type Line = string | readonly (string | RichTextRun)[];

const styled =
  (attributes: TextAttributes) =>
  (text: string): RichTextRun => ({ text, attributes });
const bold = styled({ weight: 600 });
const italic = styled({ isItalic: true });
const marked = styled({ highlight: 'textHighlight' });
const done = styled({ isStruckThrough: true });

function note(
  day: number,
  folderId: string | null,
  title: string,
  tags: string[],
  ...lines: Line[]
): Note {
  const paragraphs = lines.map((line) => ({
    runs: [line]
      .flat()
      .filter(Boolean)
      .map((run) => (typeof run === 'string' ? { text: run } : run)),
  }));
  const edited = new Date(2026, 2, day, 9, 30).getTime();
  return { id: `sample-${day}`, folderId, title, tags, edited, body: { version: 1, paragraphs } };
}

/** What a first visit starts with. */
export const sampleContents = (): Contents => ({
  folders: [
    { id: 'recipes', name: 'Recipes', children: [{ id: 'trials', name: 'Trials', children: [] }] },
    { id: 'shop', name: 'Shop', children: [] },
    { id: 'travel', name: 'Travel', children: [] },
  ],
  notes: [
    note(
      18,
      'recipes',
      'Hazelnut praline',
      ['nuts', 'caramel'],
      ['Equal weights of nuts and sugar, and ', italic('plenty'), ' of patience.'],
      '',
      [bold('Ingredients')],
      '250 g hazelnuts',
      '250 g sugar',
      'A pinch of sea salt',
      '',
      [bold('Method')],
      'Roast the nuts at 160 °C for a quarter of an hour, and rub off their skins in a towel. Melt the sugar in a dry pan until it is the colour of amber, stir in the nuts, and pour it all onto a tray.',
      '',
      [marked('Let it cool completely'), ' before you grind it, or the paste will split.'],
    ),
    note(
      16,
      'shop',
      'Orders for Friday',
      ['orders'],
      'Twelve boxes of truffles for the café',
      [done('Ribbon, gold, 50 m')],
      'Ask about cocoa butter',
    ),
    note(
      12,
      'travel',
      'Wochenende in Zürich',
      ['schokolade'],
      'Am Samstag früh zum Markt, danach die Confiserien in der Altstadt.',
    ),
    note(
      9,
      'recipes',
      'بقلاوة بالفستق',
      ['nuts', 'حلويات'],
      'طبقات رقيقة من العجين مع الفستق والسمن، تُسقى بالقطر بعد خروجها من الفرن.',
    ),
    note(
      5,
      'trials',
      'Salted caramel, third try',
      ['caramel'],
      ['Still too soft at 118 °C. Next time go to ', bold('121 °C'), '.'],
    ),
    note(
      2,
      null,
      'Welcome to Notes',
      [],
      'Notes are kept in this browser, and saved as you type.',
      [
        'Find any of them with ',
        bold('Quick Open'),
        ' in the File menu, and drag them onto folders to sort them.',
      ],
    ),
  ],
});
