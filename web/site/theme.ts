// The site follows the system's theme unless the reader has chosen the other one.
const KEY = 'perebor:theme';
const { style } = document.documentElement;

export function restoreTheme(): void {
  try {
    style.colorScheme = localStorage.getItem(KEY) ?? '';
  } catch {
    // Storage is forbidden, so no choice was kept.
  }
}

export function toggleTheme(): void {
  const opposite = matchMedia('(prefers-color-scheme: dark)').matches ? 'light' : 'dark';
  style.colorScheme = style.colorScheme === opposite ? '' : opposite;
  try {
    localStorage.setItem(KEY, style.colorScheme);
  } catch {
    // The choice then lasts until the page is closed.
  }
}
