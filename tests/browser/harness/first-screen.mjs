export const MOST_CONTROLS = 30;

/**
 * Runs in the site's page. Names all that shows and can be pressed or focused, below the fold too,
 * but for the figure's nodes. Each tab and each radio button counts, and so does a disabled button.
 */
export function controlsOf() {
  const CONTROL =
    'a[href], button, input, select, textarea, summary, [tabindex], [contenteditable=true], [role=button]';
  const shows = (one) =>
    one.getClientRects().length > 0 && getComputedStyle(one).visibility === 'visible';
  return [...document.querySelector('#perebor').shadowRoot.querySelectorAll(CONTROL)]
    .filter((one) => shows(one) && !one.matches('svg [data-id]'))
    .map((one) => (one.getAttribute('aria-label') ?? (one.labels?.[0] ?? one).textContent).trim());
}
