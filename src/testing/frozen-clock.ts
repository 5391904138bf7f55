import type { Clock } from '../core/clock.js';

export interface FrozenClock extends Clock {
  /** Moves the time on, and runs the timers that fall due. */
  advance(milliseconds: number): void;
  /** Those that are waiting. */
  readonly timers: ReadonlySet<unknown>;
}

/** Time that stands still, with frames that still come. It is also sent to pages as text, so it uses only its argument. */
export function frozenClock(nextFrame: Clock['nextFrame']): FrozenClock {
  let now = 0;
  const timers = new Set<{ due: number; callback: () => void }>();
  return {
    timers,
    nextFrame,
    now: () => now,
    after(delay, callback) {
      const timer = { due: now + Math.max(0, delay), callback };
      timers.add(timer);
      return () => void timers.delete(timer);
    },
    advance(milliseconds) {
      const end = now + milliseconds;
      for (;;) {
        const [next] = [...timers].filter(({ due }) => due <= end).sort((a, b) => a.due - b.due);
        now = next?.due ?? end;
        if (!next) return;
        timers.delete(next);
        next.callback();
      }
    },
  };
}
