import { PralineError } from './errors.js';

/** Calls of one kind that may be under way inside each other. */
const MOST_NESTED = 50;

let depth = 0;

/** Whether an error is a loop's, which must unwind to where the loop began and not be caught on the way. */
export function isUnwinding(error: unknown): boolean {
  return depth > 0 && error instanceof PralineError && error.code === 'notification-loop';
}

export function loopError(name: string): PralineError {
  return new PralineError(
    'notification-loop',
    `"${name}" keeps being sent by its own listeners, so it was stopped. Have the listener check ` +
      'whether anything has changed before it sends again.',
  );
}

/** Runs a listener, and throws in place of overflowing the stack if listeners nest without end. */
export function nest(name: string, run: () => void): void {
  if (depth >= MOST_NESTED) throw loopError(name);
  depth++;
  try {
    run();
  } finally {
    depth--;
  }
}
