import type { Clock } from '../core/clock.js';

export function browserClock(view: Window): Clock {
  const after: Clock['after'] = (delay, callback) => {
    const id = view.setTimeout(callback, delay);
    return () => view.clearTimeout(id);
  };
  return {
    now: () => view.performance.now(),
    after,
    nextFrame(callback) {
      // A tab in the background gets no animation frames, and `idle` would wait for ever.
      if (view.document.hidden) return after(100, callback);
      const id = view.requestAnimationFrame(callback);
      return () => view.cancelAnimationFrame(id);
    },
  };
}
