/** Puts a PNG file on the system's clipboard. It rejects with the error of `make`, or with why the browser refused. */
export async function writePng(who: string, make: () => Promise<Blob>): Promise<void> {
  if (typeof ClipboardItem === 'undefined' || !navigator.clipboard?.write) {
    throw new Error(`${who}: pictures cannot be copied here. That needs a browser, and a page on HTTPS or localhost.`);
  }
  const picture = make();
  // Safari forgets the person's click at the first wait, so the clipboard is given the promise.
  const writing = navigator.clipboard.write([new ClipboardItem({ 'image/png': picture })]);
  const [made, written] = await Promise.allSettled([picture, writing]);
  if (made.status === 'rejected') throw made.reason;
  if (written.status === 'rejected') {
    throw new Error(`${who}: the browser refused access to the clipboard.`, { cause: written.reason });
  }
}
