import { messageOf, PralineError } from './errors.js';

/** Wraps the loading of a WebAssembly library so that it runs once, and explains a failure. */
export function wasmLoader<T, Given extends unknown[]>(
  name: string,
  load: (...given: Given) => Promise<T>,
): (...given: Given) => Promise<T> {
  let loading: Promise<T> | undefined;
  return (...given) =>
    (loading ??= load(...given).catch((cause: unknown) => {
      loading = undefined;
      throw new PralineError(
        'wasm-unavailable',
        `Cannot start ${name}, which needs WebAssembly. If the page has a Content Security ` +
          `Policy, add 'wasm-unsafe-eval' to its script-src. The cause: ${messageOf(cause)}`,
        { cause },
      );
    }));
}
