export const nextFrame = () => new Promise(requestAnimationFrame);

/** Reading a pixel back waits for the GPU, so that work it has queued is counted. */
export function finishDrawing() {
  const canvas = document.querySelector('canvas');
  if (!canvas) return;
  const probe = new OffscreenCanvas(1, 1).getContext('2d');
  probe.drawImage(canvas, 0, 0);
  probe.getImageData(0, 0, 1, 1);
}

/** Resolves once the browser has laid out and painted the next frame. */
export async function painted() {
  await nextFrame();
  await new Promise((resolve) => {
    const { port1, port2 } = new MessageChannel();
    port1.onmessage = resolve;
    port2.postMessage(null);
  });
  finishDrawing();
}
