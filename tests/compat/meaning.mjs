// What a typed text means on a build's `api`, asked only through its public functions.

/** Its variables in order, and its truth table with the first variable as the highest bit. */
export async function meaningOf(api, text, options) {
  const names = (await api.marginals(text, options)).marginals.map(({ name }) => name);
  const values = Array(2 ** names.length).fill(0);
  const { models } = await api.models(text, { ...options, limit: values.length });
  for (const model of models) values[names.reduce((row, name) => 2 * row + model[name], 0)] = 1;
  return [names, values.join('')];
}

/** The meaning that each doubt's fix gives, however the fix spells it. */
export async function otherReadingsOf(api, text) {
  const doubts = (await api.count(text)).warnings.filter(({ doubt, fix }) => doubt && fix);
  const fixed = ({ fix }) => text.slice(0, fix.from) + fix.insert + text.slice(fix.to);
  return Promise.all(doubts.map((doubt) => meaningOf(api, fixed(doubt))));
}
