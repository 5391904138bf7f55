import type { ClipboardClient, TextInputClient } from '../../../input/text-input.js';

export interface WaitingClient {
  /** The input of the cell that is open, if one is. */
  open(): TextInputClient | null;
  /** Opens the selected cell with no text in it, if it can be. */
  begin(): unknown;
  clipboard(): ClipboardClient;
}

const EMPTY = { value: '', selection: { anchor: 0, focus: 0 }, composition: null };

/** A text input that stands in for a cell's until the first text comes, and from then on passes everything on to it. */
export function waitingInput(client: WaitingClient): TextInputClient {
  const clipboard = (): ClipboardClient => client.open() ?? client.clipboard();
  return {
    // Selecting a cell must not bring up a phone's keyboard.
    traits: () =>
      client.open()?.traits() ?? { kind: 'line', inputMode: 'none', autocomplete: 'off' },
    state: () => client.open()?.state() ?? EMPTY,
    apply(state, kind) {
      if (!client.open() && state.value) client.begin();
      client.open()?.apply(state, kind);
    },
    caretRect: () => client.open()?.caretRect() ?? null,
    copy: () => clipboard().copy(),
    didCut: () => clipboard().didCut?.(),
    paste: (read) => clipboard().paste?.(read),
  };
}
