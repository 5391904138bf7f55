import { aCount, shapeOf, type Check } from '../../../core/checks.js';
import type { TextRange } from '../../../core/geometry.js';

export const aRange: Check<TextRange> = shapeOf<TextRange>({ start: aCount, end: aCount }, [
  'start',
  'end',
]);
