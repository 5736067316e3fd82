// Safari reads the blob some time after the click.
const RELEASE_AFTER_MS = 60_000;

export function download(fileName: string, content: BlobPart, type?: string): void {
  const url = URL.createObjectURL(new Blob([content], { type }));
  Object.assign(document.createElement("a"), { href: url, download: fileName }).click();
  setTimeout(() => URL.revokeObjectURL(url), RELEASE_AFTER_MS);
}
