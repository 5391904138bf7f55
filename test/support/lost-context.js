/** Loses the WebGL context of a page's canvas, runs `meanwhile` in the page, and restores it. */
export async function loseContext(page, meanwhile = () => {}) {
  const change = (method, event) =>
    new Promise((resolve) => {
      const canvas = document.querySelector('canvas');
      t.contextLoss ??= canvas.getContext('webgl2').getExtension('WEBGL_lose_context');
      canvas.addEventListener(event, () => setTimeout(resolve), { once: true });
      t.contextLoss[method]();
    });
  await page.run(change, 'loseContext', 'webglcontextlost');
  await page.run(meanwhile);
  await page.run(change, 'restoreContext', 'webglcontextrestored');
}
