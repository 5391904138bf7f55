import { AlignCenter, Bold, Highlighter, Italic, Search, Strikethrough, Underline } from 'lucide';
import { Button, TextView, type ActionName, type Icon, type RichText } from 'praline-ui';
import { row, type Section } from '../parts.js';

const RECIPE: RichText = {
  version: 1,
  paragraphs: [
    {
      style: { lineSpacing: 6 },
      runs: [{ text: 'Hazelnut praline', attributes: { size: 20, weight: 600 } }],
    },
    {
      runs: [
        { text: 'Toast the nuts until they are ' },
        { text: 'deep gold', attributes: { weight: 600 } },
        { text: ', then melt the sugar ' },
        { text: 'without stirring', attributes: { isItalic: true } },
        { text: '. Pour it over them, ' },
        { text: 'wait an hour', attributes: { isStruckThrough: true } },
        { text: ' ' },
        { text: 'let it set', attributes: { isUnderlined: true } },
        { text: ', and grind. ' },
        { text: 'Hot sugar burns.', attributes: { color: 'dangerText' } },
        { text: ' See the ' },
        { text: 'notes on caramel', attributes: { link: 'https://example.com/caramel' } },
        { text: '.' },
      ],
    },
    { runs: [] },
    { style: { indent: 16, tabStops: [120] }, runs: [{ text: 'Hazelnuts\t200 g' }] },
    {
      style: { indent: 16, tabStops: [120] },
      runs: [{ text: 'Sugar\t' }, { text: '130 g', attributes: { highlight: 'textHighlight' } }],
    },
    { runs: [] },
    {
      style: { alignment: 'center' },
      runs: [{ text: 'keeps 4 weeks', attributes: { family: 'JetBrains Mono' } }],
    },
  ],
};

const TOOLS: [string, Icon, ActionName][] = [
  ['Bold', Bold, 'toggleBold'],
  ['Italic', Italic, 'toggleItalic'],
  ['Underline', Underline, 'toggleUnderline'],
  ['Strike through', Strikethrough, 'toggleStrikeThrough'],
  ['Highlight', Highlighter, 'toggleHighlight'],
  ['Centre', AlignCenter, 'alignCenter'],
  ['Find and replace', Search, 'find'],
];

export const section: Section = {
  title: 'Text views',
  build() {
    const target = new TextView({
      richText: RECIPE,
      accessibilityLabel: 'Recipe',
      layout: { height: 240 },
    });
    const tools = TOOLS.map(
      ([name, icon, action]) =>
        new Button({
          icon,
          action,
          target,
          variant: 'borderless',
          accessibilityLabel: name,
          toolTip: name,
        }),
    );
    const notes = new TextView({
      placeholder: 'Plain notes',
      allowsFormatting: false,
      layout: { height: 60 },
    });
    return [row(tools, { gap: 2 }), target, notes];
  },
};
