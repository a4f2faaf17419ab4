const KEEP_ADDRESS_MS = 60_000;

/** Hands a file to the browser, or to the desktop application's save dialog. */
export function download(name: string, extension: string, contents: Blob): void {
  const link = document.createElement('a');
  link.href = URL.createObjectURL(contents);
  link.download = `${
    name
      .replace(/[^\p{L}\p{N}_-]+/gu, ' ')
      .trim()
      .slice(0, 80) || 'knowledge'
  }.${extension}`;
  link.click();
  setTimeout(() => URL.revokeObjectURL(link.href), KEEP_ADDRESS_MS);
}
