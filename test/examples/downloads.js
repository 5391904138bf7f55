/** Keeps a page's downloads from the disk. `window.downloaded` is then a promise of the last one's text. */
export const catchDownloads = (page) =>
  page.run(() => {
    HTMLAnchorElement.prototype.click = function () {
      window.downloaded = fetch(this.href).then((response) => response.text());
    };
  });
