/** What went wrong. Codes are stable; messages may be reworded. */
export type PralineErrorCode =
  | 'app-destroyed'
  | 'binding-cycle'
  | 'browser-not-found'
  | 'browser-unsupported'
  | 'canvas-in-use'
  | 'clipboard-refused'
  | 'font-corrupt'
  | 'font-missing'
  | 'font-unsupported'
  | 'format-too-new'
  | 'image-failed'
  | 'invalid-canvas'
  | 'invalid-color'
  | 'invalid-input'
  | 'invalid-key-path'
  | 'invalid-layout'
  | 'invalid-value'
  | 'layout-loop'
  | 'not-in-window'
  | 'notification-loop'
  | 'query-failed'
  | 'renderer-unavailable'
  | 'storage-corrupt'
  | 'storage-denied'
  | 'storage-full'
  | 'storage-too-new'
  | 'text-too-long'
  | 'too-many-cells'
  | 'too-many-points'
  | 'tree-cycle'
  | 'undo-misuse'
  | 'unknown-option'
  | 'unrelated-views'
  | 'view-cycle'
  | 'view-too-deep'
  | 'wasm-unavailable';

/** Thrown on misuse. The message names the object, the cause and the remedy. */
export class PralineError extends Error {
  /** @internal */ static override readonly name: string = 'PralineError';

  override readonly name: string = 'PralineError';
  readonly code: PralineErrorCode;

  constructor(code: PralineErrorCode, message: string, options?: ErrorOptions) {
    super(message, options);
    this.code = code;
  }
}

/** A short form of any value, for error messages. */
export function describe(value: unknown): string {
  if (typeof value === 'string') {
    return JSON.stringify(value.length > 60 ? `${value.slice(0, 60)}…` : value);
  }
  if (typeof value === 'function') return 'a function';
  if (typeof value !== 'object' || value === null) return String(value);
  if (Array.isArray(value)) return 'an array';
  const kind = (value as { constructor?: { name?: string } }).constructor?.name;
  return kind && kind !== 'Object' ? `an instance of ${kind}` : 'an object';
}

/** The message of anything that was thrown. */
export function messageOf(error: unknown): string {
  try {
    return String(error instanceof Error ? error.message : error);
  } catch {
    return 'an object that has no text';
  }
}

/** A sentence that proposes the known name nearest to a misspelt one, or an empty string. */
export function suggestion(name: string, known: Iterable<string>): string {
  const plain = (text: string): string => text.toLowerCase().replace(/^is(?=.{4})|-/g, '');
  const wanted = plain(name);
  for (const candidate of known) {
    if (isWithinOneEdit(wanted, plain(candidate))) return ` Did you mean "${candidate}"?`;
  }
  return '';
}

function isWithinOneEdit(a: string, b: string): boolean {
  let same = 0;
  while (same < a.length && a[same] === b[same]) same++;
  const restsMatch = (skipA: number, skipB: number): boolean =>
    a.slice(same + skipA) === b.slice(same + skipB);
  const isSwap = a[same] === b[same + 1] && a[same + 1] === b[same] && restsMatch(2, 2);
  return isSwap || restsMatch(1, 1) || restsMatch(1, 0) || restsMatch(0, 1);
}
