/** Runs `open`, and gives the file picker that it brings up. */
export async function openFilePicker(page, open) {
  // A picker that opens before the page has been told to hand it over is missed.
  const [picker] = await Promise.all([page.puppeteer.waitForFileChooser(), page.idle().then(open)]);
  return picker;
}
