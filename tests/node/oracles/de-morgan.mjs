// A literal and slow model of the de Morgan papers, which shares no code with the core. A formula
// is true, false, a literal as a signed number, or [gate, left, right] with the gate & or |.

export function randomOf(seed) {
  let state = seed * 2654435761;
  return (bound) => {
    state = (Math.imul(state, 1664525) + 1013904223) >>> 0;
    return Math.floor((state / 2 ** 32) * bound);
  };
}

export const randomLiteral = (random, n) => (1 + random(n)) * (random(2) ? 1 : -1);

export function randomFormula(random, n, leaves) {
  if (leaves === 1) return randomLiteral(random, n);
  const left = 1 + random(leaves - 1);
  const parts = [left, leaves - left].map((size) => randomFormula(random, n, size));
  return ['&|'[random(2)], ...parts];
}

export const isGate = Array.isArray;
const isLiteral = (f) => typeof f === 'number';
const isConstant = (f) => typeof f === 'boolean';
export const range = (n) => Array.from({ length: n }, (_, at) => at + 1);

export function written(f) {
  if (isGate(f)) return `(${written(f[1])} ${f[0]} ${written(f[2])})`;
  return isLiteral(f) ? `${f < 0 ? '~' : ''}x${Math.abs(f)}` : String(Number(f));
}

export const declared = (f, n) => `vars ${range(n).map(written).join(', ')};\n${written(f)}`;

export const preorder = (f) => (isGate(f) ? [f, ...preorder(f[1]), ...preorder(f[2])] : [f]);
export const occurrences = (f, x) => preorder(f).filter((g) => g === x || g === -x).length;

/** With the literal y true. */
export function substituted(f, y) {
  if (isGate(f)) return [f[0], substituted(f[1], y), substituted(f[2], y)];
  return f === y ? true : f === -y ? false : f;
}

export function modelsOf(f, n) {
  const value = (g, point) => {
    if (!isGate(g)) return isLiteral(g) ? !!((point >> (Math.abs(g) - 1)) & 1) === g > 0 : g;
    const [a, b] = [value(g[1], point), value(g[2], point)];
    return g[0] === '&' ? a && b : a || b;
  };
  return range(2 ** n).filter((point) => value(f, point - 1)).length;
}

/** The literals that a path of one kind of gate leads to, the highest first. */
function dependedOn(f, gate) {
  const queue = [f];
  for (const g of queue) if (isGate(g) && g[0] === gate) queue.push(g[1], g[2]);
  return queue.filter(isLiteral);
}

/** What each rule that applies at the top of f makes of it, by its label in the paper. */
export function rulesAt(f, algorithm) {
  const [gate, a, b] = f;
  const and = gate === '&';
  const under = (y, g) => substituted(g, and ? y : -y);
  const named = (santhanam, cks) => (algorithm === 'cks' ? cks : santhanam);
  const found = [];
  if (a === !and || b === !and)
    found.push([named(`${+!and}-simplification`, and ? '1(a)' : '1(b)'), !and]);
  if (a === and || b === and)
    found.push([named(`${+and}-simplification`, '1(c)'), a === and ? b : a]);
  const sibling = named('variable simplification', and ? '2(b)' : '2(a)');
  if (isLiteral(a) && occurrences(b, a)) found.push([sibling, [gate, a, under(a, b)]]);
  else if (isLiteral(b) && occurrences(a, b)) found.push([sibling, [gate, under(b, a), b]]);
  const [y] = algorithm === 'cks' && isGate(a) && isGate(b) ? dependedOn(f, gate) : [];
  if (y) found.push([and ? '2(d)' : '2(c)', [gate, y, under(y, f)]]);
  return new Map(found);
}

export function simplified(f, algorithm) {
  if (!isGate(f)) return f;
  const top = [f[0], simplified(f[1], algorithm), simplified(f[2], algorithm)];
  const [after] = rulesAt(top, algorithm).values();
  return after === undefined ? top : simplified(after, algorithm);
}

/** One pass of transformations 1 to 5, with the departures that docs/shrinkage.md lists. */
function transformed(fs) {
  const literals = [...fs.keys()];
  let changed = false;
  const put = (w, g) => {
    changed ||= written(g) !== written(fs.get(w));
    fs.set(w, g);
  };
  for (const x of literals) {
    const [y, z] = [fs.get(x), fs.get(-x)];
    if (!isLiteral(y)) continue;
    if (isLiteral(z)) {
      const whole = y === z ? y : ['|', ['&', x, y], ['&', -x, z]];
      for (const w of literals) fs.set(w, simplified(substituted(whole, w), 'cks'));
      return false;
    }
    for (const [w, gate, literal] of [
      [y, '|', x],
      [-y, '&', -x],
    ]) {
      if (!occurrences(fs.get(w), x)) put(w, gate === '|');
      else if (!dependedOn(fs.get(w), gate).includes(literal))
        put(w, simplified([gate, literal, substituted(fs.get(w), -x)], 'cks'));
    }
    for (const w of literals) {
      if (![x, -x, y, -y].includes(w) && !occurrences(fs.get(w), x)) put(w, y);
    }
  }
  return changed;
}

/** RestrictSimplify: F_y by y. */
export function restrictions(f, n) {
  const literals = range(n).flatMap((x) => [x, -x]);
  if (!isGate(f)) return new Map(literals.map((y) => [y, substituted(f, y)]));
  const [gs, hs] = [restrictions(f[1], n), restrictions(f[2], n)];
  const fs = new Map(literals.map((y) => [y, simplified([f[0], gs.get(y), hs.get(y)], 'cks')]));
  while (transformed(fs));
  return fs;
}

export function weightOf(f) {
  const nodes = preorder(f);
  const twigs = nodes.filter((g) => isGate(g) && isLiteral(g[1]) && isLiteral(g[2])).length;
  return { leaves: nodes.filter(isLiteral).length, twigs };
}

/** Each variable of a simplified formula with its children, and whether the rule may choose it. */
export function optionsAt(f, n, algorithm) {
  const fs = algorithm === 'cks' && restrictions(f, n);
  const options = range(n)
    .filter((x) => occurrences(f, x))
    .map((x) => {
      const children = [-x, x].map((y) =>
        fs ? fs.get(y) : simplified(substituted(f, y), algorithm),
      );
      const [low, high] = children.map(weightOf);
      const left = low.leaves + high.leaves + (Math.sqrt(3) - 1) * (low.twigs + high.twigs);
      return { x, children, merit: fs ? -left : occurrences(f, x) };
    });
  const most = Math.max(...options.map(({ merit }) => merit));
  return options.map((option) => ({ ...option, best: option.merit === most }));
}

export function leavesOf(f, n, algorithm) {
  if (isConstant(f)) return 1;
  const { children } = optionsAt(f, n, algorithm).find(({ best }) => best);
  return leavesOf(children[0], n, algorithm) + leavesOf(children[1], n, algorithm);
}
