import { withProfile } from './profile.js';

/** Every way in which script gets to run. Promise continuations run within RunMicrotasks. */
const SCRIPT_EVENTS = new Set([
  'FunctionCall',
  'EvaluateScript',
  'v8.evaluateModule',
  'RunMicrotasks',
]);

/**
 * The processor time, in milliseconds, that a page's main thread spends in JavaScript during some work.
 * It includes what script waits for: garbage collection, WebAssembly, canvas calls and forced layout.
 */
export async function scriptTime(page, work) {
  await page.tracing.start({
    categories: ['-*', 'devtools.timeline', 'v8.execute', 'blink.user_timing'],
  });
  await page.evaluate(() => void performance.mark('bench'));
  await (process.env.BENCH_PROFILE ? withProfile(page, work) : work());
  const { traceEvents } = JSON.parse(Buffer.from(await page.tracing.stop()).toString());
  const { pid, tid, ts: start } = traceEvents.find(({ name }) => name === 'bench');
  const events = traceEvents
    .filter(
      (event) =>
        event.pid === pid &&
        event.tid === tid &&
        event.ts > start &&
        SCRIPT_EVENTS.has(event.name) &&
        event.dur,
    )
    .sort((a, b) => a.ts - b.ts || b.dur - a.dur);
  let [total, coveredUntil] = [0, 0];
  for (const { ts, dur, tdur = dur } of events) {
    if (ts < coveredUntil) continue;
    total += tdur;
    coveredUntil = ts + dur;
  }
  return total / 1000;
}
