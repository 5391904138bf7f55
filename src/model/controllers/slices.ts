import { untracked } from '@preact/signals-core';
import type { Work } from './sliced-sort.js';

const SLICE_MILLISECONDS = 8;

/** Each report redraws the views that read the controller, which would otherwise cost more than the work. */
const PROGRESS_MILLISECONDS = 200;

export function finish<Result>(work: Work<Result>): Result {
  return untracked(() => {
    for (;;) {
      const step = work.next();
      if (step.done) return step.value;
    }
  });
}

/** A message, unlike a timer, adds no delay and is not slowed in a background tab. */
function inNextTask(callback: () => void): void {
  const { port1, port2 } = new MessageChannel();
  port1.onmessage = () => {
    port1.close();
    callback();
  };
  port2.postMessage(null);
}

export interface SliceClient<Result> {
  progress(share: number): void;
  succeed(result: Result): void;
  fail(error: unknown): void;
}

/** Runs work a little at a time, starting in the next task. Returns the function that abandons it. */
export function runInSlices<Result>(work: Work<Result>, client: SliceClient<Result>): () => void {
  let isAbandoned = false;
  let nextReport = 0;
  const runSlice = (): void => {
    if (isAbandoned) return;
    const deadline = performance.now() + SLICE_MILLISECONDS;
    let step: IteratorResult<number, Result>;
    try {
      do step = work.next();
      while (!step.done && performance.now() < deadline);
    } catch (error) {
      return client.fail(error);
    }
    if (step.done) return client.succeed(step.value);
    inNextTask(runSlice);
    if (deadline < nextReport) return;
    nextReport = deadline + PROGRESS_MILLISECONDS;
    client.progress(step.value);
  };
  inNextTask(runSlice);
  return () => void (isAbandoned = true);
}
