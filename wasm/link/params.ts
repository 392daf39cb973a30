// The values of a text's parameters, as a link and an embed's attribute hold them: n=8,m=3.

export type Params = Readonly<Record<string, number>>;

/** The key in a link's state, beside those of its view. */
export const PARAMS_KEY = 'params';

const PAIR = /^([^\s=:]+)\s*[=:]\s*([-+]?\d{1,15})$/;

export const writeParams = (params: Params): string =>
  Object.entries(params)
    .map(([name, value]) => `${name}=${value}`)
    .join();

/** Spaces may stand for the commas. Undefined if the text is no such list. */
export function readParams(text: string): Params | undefined {
  const items = text.split(/[,;]|(?<=\d)\s+(?![\s=:])/).map((item) => item.trim());
  const pairs = items.filter(Boolean).map((item) => PAIR.exec(item));
  if (!pairs.every((pair) => pair !== null)) return undefined;
  return Object.fromEntries(pairs.map(([, name, value]) => [name, Number(value)]));
}
