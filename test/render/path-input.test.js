import { Path } from 'praline-ui';
import { expect, test } from 'vitest';

const refusal = (code, words) =>
  expect.objectContaining({ code, message: expect.stringContaining(words) });

test.each([
  ['a point that is not a number', (path) => path.lineTo(1, NaN), 'Path.lineTo must be a finite'],
  [
    'a gap in a polyline',
    (path) => path.polyline([0, 1], [2, NaN]),
    'Path.polyline must be a finite',
  ],
  ['half a point', (path) => path.polyline(new Float32Array(3)), 'must be even, not 3'],
  ['more x than y', (path) => path.polyline([1, 2, 3], [1, 2]), 'must be 2, like that of y, not 3'],
  ['text for points', (path) => path.polyline('12'), 'an array or a typed array'],
])('a path refuses %s', (_, misuse, words) => {
  expect(() => misuse(new Path())).toThrow(refusal('invalid-value', words));
});

test('a path holds 4,000,000 points, and refuses more without taking any of them', () => {
  const tooMany = refusal('too-many-points', 'at most 4000000 points');
  const path = new Path().polyline(new Float32Array(2 * 3_999_998));
  expect(() => path.polyline([1, 2, 3], [1, 2, 3])).toThrow(tooMany);
  expect(() => path.ellipse({ x: 0, y: 0, width: 1, height: 1 })).toThrow(tooMany);
  path.lineTo(1, 1).lineTo(2, 2).close();
  expect(() => path.lineTo(3, 3)).toThrow(tooMany);
});
