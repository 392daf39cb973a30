export function download(name: string, content: BlobPart, type = 'text/plain'): void {
  const anchor = document.createElement('a');
  anchor.download = name;
  anchor.href = URL.createObjectURL(new Blob([content], { type }));
  anchor.click();
  // The browser reads the blob some time after the click.
  setTimeout(() => {
    URL.revokeObjectURL(anchor.href);
  }, 60_000);
}
