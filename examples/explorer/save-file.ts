/** Hands a file to the browser's downloads. */
export function saveFile(name: string, pieces: readonly string[]): void {
  const href = URL.createObjectURL(new Blob([...pieces], { type: 'text/csv' }));
  Object.assign(document.createElement('a'), { href, download: name }).click();
  // Some browsers read the address only after the click has returned.
  setTimeout(() => URL.revokeObjectURL(href), 60_000);
}
