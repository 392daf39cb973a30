// reveal.js's ?print-pdf puts each slide on a sheet before an embed has its height, and never looks
// again. What then hangs over the sheet's edge is lost, so the embed moves up, and shrinks to fit.

const MARGIN = 12;

function fit(root: HTMLElement): void {
  const { host } = root.getRootNode() as ShadowRoot;
  const [sheet, slide] = [host?.closest('.pdf-page'), host?.closest('section')];
  if (!sheet || !slide) return;
  root.style.marginBottom = '';
  const excess = slide.offsetHeight + 2 * MARGIN - sheet.clientHeight;
  const lost = Math.max(0, Math.min(excess, root.offsetHeight / 2));
  root.dataset.sheet = '';
  root.style.scale = String(1 - lost / root.offsetHeight);
  root.style.marginBottom = `${-lost}px`;
  const centred = Math.max(0, (sheet.clientHeight - slide.offsetHeight) / 2);
  slide.style.top = `${Math.min(parseFloat(slide.style.top) || 0, centred)}px`;
}

const observer = new ResizeObserver((entries) => {
  for (const { target } of entries) fit(target as HTMLElement);
});

export function keepOnSheet(shadow: ShadowRoot): void {
  if (shadow.host.closest('.reveal .pdf-page')) observer.observe(shadow.firstElementChild!);
}
