import { Label, type LabelOptions } from 'praline-ui';
import { captioned, panel, row, type Section } from '../parts.js';

const PROSE =
  'Text is shaped by HarfBuzz and broken into lines by the Unicode rules, so it wraps where a reader expects it to.';

const labels = (...options: LabelOptions[]): Label[] => options.map((each) => new Label(each));

export const section: Section = {
  title: 'Labels',
  build: () => [
    captioned(
      'Fonts, on one baseline',
      row(
        labels(
          { text: 'Large', font: { size: 24, weight: 600 } },
          { text: 'Regular' },
          { text: 'Semibold', font: { weight: 600 } },
          { text: 'Italic', font: { isItalic: true } },
          { text: 'mono => 0x1F', font: { family: 'JetBrains Mono' } },
          { text: 'Secondary', color: 'secondaryText' },
          { text: 'Danger', color: 'dangerText' },
        ),
        { alignItems: 'baseline' },
      ),
    ),
    captioned(
      'Wrapping, without a limit and in two lines',
      row(
        labels({ text: PROSE, maxLines: Infinity }, { text: PROSE, maxLines: 2 }).map((label) =>
          panel([label], { width: 240 }),
        ),
        { alignItems: 'stretch' },
      ),
    ),
    captioned(
      'Truncation and alignment',
      row(
        [
          labels(
            { text: 'Quarterly report, final version (signed).pdf', truncation: 'end' },
            { text: 'Quarterly report, final version (signed).pdf', truncation: 'middle' },
            { text: 'Quarterly report, final version (signed).pdf', truncation: 'start' },
          ),
          labels(
            { text: 'Start' },
            { text: 'Centre', alignment: 'center' },
            { text: 'End', alignment: 'end' },
          ),
        ].map((group) => panel(group, { width: 240 })),
      ),
    ),
    captioned(
      'Scripts',
      new Label({ text: 'Œuvre, Ærø, Việt Nam, Ελληνικά, Кириллица, 3×4 → 12' }),
    ),
  ],
};
