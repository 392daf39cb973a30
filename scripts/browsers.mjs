// The oldest browsers that Perebor works in, and what MDN's data say that they lack.
import { createRequire } from 'node:module';

const require = createRequire(import.meta.url);

/** Versions by browser. */
export const BROWSERS = require('../web/gate/browsers.json');

export const mdn = () => require('@mdn/browser-compat-data');

const atMost = (version, limit) =>
  typeof version === 'string' &&
  version !== 'preview' &&
  version.replace('≤', '').localeCompare(limit, 'en', { numeric: true }) <= 0;

/** Those of BROWSERS that lack a feature of MDN's tree. A prefix will do if the build adds it. */
export function lacking(feature, { prefixed = false } = {}) {
  const support = feature?.__compat?.support;
  if (!support) return [];
  const has = ([browser, oldest]) =>
    [support[browser]]
      .flat()
      .some(
        (range) =>
          atMost(range.version_added, oldest) &&
          !atMost(range.version_removed, oldest) &&
          !range.flags &&
          (prefixed || !(range.prefix || range.alternative_name)),
      );
  return Object.entries(BROWSERS)
    .filter((entry) => !has(entry))
    .map((entry) => entry.join(' '));
}
