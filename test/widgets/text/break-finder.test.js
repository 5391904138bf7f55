import fc from 'fast-check';
import { expect, test } from 'vitest';
import { breakFinder } from '../../../src/text/flow/break-finder.js';
import { breakOpportunities } from '../../../src/text/wrap.js';
import { SEED } from '../../support/headless.js';

const PIECES = [
  ...Array(12).fill(' '),
  ...[
    'nut',
    'Crème',
    'жук',
    'a',
    'שלום',
    'ภาษาไทย',
    '漢字',
    '한글',
    '12.5',
    '🇫🇷',
    '👩‍👩‍👧',
    'x'.repeat(50),
  ],
  ...'()[]“”«»"\'-–—/.,:!?$%。「\u00a0\u00ad\u200b\u200d\u2060\u0301',
];

test('the words around an offset give the break that the whole paragraph does', () => {
  const aText = fc.array(fc.constantFrom(...PIECES), { minLength: 1, maxLength: 40, size: 'max' });
  fc.assert(
    fc.property(aText, (pieces) => {
      const text = pieces.join('');
      const all = breakOpportunities(text);
      const offsets = Array.from({ length: text.length + 1 }, (_, offset) => offset);
      expect(offsets.map((offset) => breakFinder(text)(offset))).toEqual(
        offsets.map((offset) => all.findLast((position) => position <= offset) ?? 0),
      );
    }),
    { ...SEED, numRuns: 80 },
  );
});
