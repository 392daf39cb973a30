// The little TeX that the notes use, as HTML in the face of their text. A typesetter would bring
// fonts of its own, larger than the whole page. What this does not know stops the build.
const table = (names, signs) => names.split(' ').map((name, at) => [`\\${name}`, [...signs][at]]);

/** The space after one of these only ends its name. */
const LETTERS = new Map(
  table(
    'alpha beta gamma delta varepsilon lambda rho sigma tau omega Omega neg forall exists lfloor',
    'αβγδελρστωΩ¬∀∃⌊',
  ),
);
const SIGNS = new Map([
  ...table('land lor oplus le ge approx cdot cdots rfloor sum sqrt', '∧∨⊕≤≥≈·⋯⌋Σ√'),
  ...Object.entries({ '\\frac{1}{2}': '½', '\\log': 'log', '\\ln': 'ln', '\\,': '\u2009' }),
  ...Object.entries({ '-': '−', '<': '&lt;', '>': '&gt;' }),
]);
const TOKEN = /\\frac\{1\}\{2\}|\\mathrm\{\w+\}|\\[a-z]+|\\.|./gis;
const SCRIPTS = { _: 'sub', '^': 'sup' };

export function mathHtml(tex) {
  const tokens = tex.match(TOKEN);
  const refuse = (what) => {
    throw new Error(`notes.md: $${tex}$ has ${what}.`);
  };
  function next() {
    const token = tokens.shift() ?? refuse('no end');
    if (token === '{') {
      let html = '';
      while (tokens[0] !== '}') html += next();
      tokens.shift();
      return html;
    }
    if (token in SCRIPTS) return `<${SCRIPTS[token]}>${next()}</${SCRIPTS[token]}>`;
    if (LETTERS.has(token) && tokens[0] === ' ' && /^[a-z]/i.test(tokens[1])) tokens.shift();
    const known = LETTERS.get(token) ?? SIGNS.get(token) ?? /^\\mathrm\{(\w+)/.exec(token)?.[1];
    if (known) return known;
    if (/^[\\}&]/.test(token)) refuse(`${token}, which scripts/notes/math.mjs does not know`);
    return /[a-z]/i.test(token) ? `<i>${token}</i>` : token;
  }
  let html = '';
  while (tokens.length > 0) html += next();
  return html.replaceAll('</i><i>', '');
}

/** A caption is plain text. In ours a lone letter is a variable, but for the article. */
export function captionHtml(text) {
  return text
    .replace(/[&<>]/g, (character) => `&#${character.charCodeAt(0)};`)
    .replace(/(?<![\p{L}’])(?:[b-z]|a(?! [\p{L}\d]))(?!\p{L})/gu, '<i>$&</i>')
    .replaceAll(' = ', '\u00a0=\u00a0');
}
