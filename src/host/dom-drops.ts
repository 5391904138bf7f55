import type { DragData, DragOffer, DragOperation, DragTypes } from '../input/drop-tracker.js';
import type { StageInput } from '../view/interaction/stage-input.js';
import type { CanvasBox } from './canvas-box.js';
import type { Listeners } from './listeners.js';

const TYPES: Readonly<Record<string, keyof DragTypes>> = {
  Files: 'files',
  'text/plain': 'text',
  'text/uri-list': 'url',
};

/** Copying comes first, since a move would have the other program delete its original. */
const OPERATIONS: readonly DragOperation[] = ['copy', 'link', 'move'];

function dataOf(transfer: DataTransfer): DragData {
  const urls = transfer.getData('text/uri-list').split(/\r?\n/);
  return {
    files: transfer.files.length > 0 ? [...transfer.files] : undefined,
    text: transfer.getData('text/plain') || undefined,
    url: urls.find((line) => line && !line.startsWith('#')),
  };
}

/** Brings drags from the desktop, and from the rest of the page, to an app's drop targets. */
export function listenForDrops(
  listeners: Listeners,
  canvas: HTMLCanvasElement,
  box: CanvasBox,
  input: StageInput,
): void {
  const offerOf = (event: DragEvent, transfer: DataTransfer): DragOffer => {
    const effects = transfer.effectAllowed.toLowerCase();
    // A transfer that a script has made says "none".
    const allowsAll = ['all', 'uninitialized', 'none'].includes(effects);
    const allowedOperations = OPERATIONS.filter(
      (operation) => allowsAll || effects.includes(operation),
    );
    return {
      types: transfer.types.flatMap((type) => (Object.hasOwn(TYPES, type) ? [TYPES[type]] : [])),
      data: event.type === 'drop' ? dataOf(transfer) : {},
      isExternal: true,
      allowedOperations,
      operation: allowedOperations[0],
      location: box.fromClient({ x: event.clientX, y: event.clientY }),
    };
  };
  for (const name of ['dragenter', 'dragover', 'drop'] as const) {
    listeners.add(canvas, name, (event) => {
      const transfer = event.dataTransfer;
      if (!transfer) return;
      const offer = offerOf(event, transfer);
      const operation = input.perform(() => input.drags[name === 'drop' ? 'drop' : 'over'](offer));
      // The browser sends a drop only where one was accepted, and would otherwise open the file.
      if (operation || (name === 'drop' && event.isTrusted)) event.preventDefault();
      if (operation) transfer.dropEffect = operation;
    });
  }
  listeners.add(canvas, 'dragleave', () => input.perform(() => input.drags.leave()));
}
