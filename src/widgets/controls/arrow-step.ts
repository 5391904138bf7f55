import type { Direction } from '../../core/geometry.js';
import type { PralineKeyEvent } from '../../input/events.js';

/** 1 for an arrow key that means "next" among choices, -1 for "previous", and otherwise 0. */
export function arrowStep({ command }: PralineKeyEvent, direction: Direction): number {
  const right = direction === 'rtl' ? -1 : 1;
  const steps: Record<string, number> = {
    moveDown: 1,
    moveUp: -1,
    moveRight: right,
    moveLeft: -right,
  };
  return steps[command ?? ''] ?? 0;
}
