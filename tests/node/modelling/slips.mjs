// Texts with one slip, by its kind. Each is {slip, sound, tree}: the text with the slip, the same
// text without it, and what both are meant to say. Names are compared without their punctuation.
import { compared, gate, not, STYLES, upTo } from './programs.mjs';

function writerOf({ below, pick }) {
  const sign = pick(...STYLES);
  const [i, j, k] = pick('ijk', 'ijk', 'rct', 'uvw', 'lmt');
  const [x, y] = pick('xy', 'pq', 'sz', 'ab', 'XY');
  const big = (name, index, to, body) => {
    if (!sign.big) return `${name}(${index} in 1..${to}: ${body})`;
    const limits = pick(
      `_{${index}=1}^{${to}}`,
      `_{${index}=1}^${to}`,
      `_{1 ${sign['<=']} ${index} ${sign['<=']} ${to}}`,
      `_{${index} ${sign.in} [${to}]}`,
    );
    return `${sign.big[name]}${limits} ${body}`;
  };
  const [outer, inner] = pick(['and', 'or'], ['or', 'and']);
  const connective = pick('or', 'implies', 'iff', 'xor', 'and');
  return { below, pick, sign, i, j, k, x, y, big, outer, inner, connective, n: 2 + below(2) };
}

const over = (name, to, make) => gate(name, ...upTo(1, to).map(make));

/** The same words around either spelling of one part. */
function both([slip, sound], write, tree) {
  const hole = '⟨⟩';
  const text = write(hole);
  return { slip: text.replace(hole, slip), sound: text.replace(hole, sound), tree };
}

function unusedIndex({ pick, sign, i, j, x, y, big, outer, inner, connective, n }) {
  const joined = (a, b) => `${a} ${sign[connective]} ${b}`;
  const pair = (v) => gate(connective, `${x}${v}`, `${y}${v}`);
  const body = joined(`${x}_${i}`, `${y}_${i}`);
  const rest = big(outer, i, n, `g_${i}`);
  return pick(
    both(
      [pick(`${x}${i}${j}`, `${x}_${i}^${j}`, `${x}_{${i}}^{${j}}`), `${x}_{${i},${j}}`],
      (it) => big(outer, i, 2, big(inner, j, n, it)),
      over(outer, 2, (a) => over(inner, n, (b) => `${x}${a}${b}`)),
    ),
    both(
      [pick(`${x}${i}`, `${x}^${i}`, `${x}^{${i}}`), `${x}_${i}`],
      (it) => big(outer, i, n, it),
      over(outer, n, (a) => `${x}${a}`),
    ),
    both(
      [pick(`${x}_{h${i}}`, `${x}_h${i}`), `${x}_{h,${i}}`],
      (it) => big(outer, i, n, pick('', sign.not + sign.not) + it),
      over(outer, n, (a) => `${x}h${a}`),
    ),
    {
      slip: `${pick('∀', '\\forall ', 'forall ')}${i} ${pick('∈', '\\in')} ${sign.braces.replace('@', '0,1')}${pick(':', '.')} ${body}`,
      sound: `and(${i} in 0..1: ${body})`,
      tree: gate('and', pair(0), pair(1)),
    },
    {
      slip: `let ${pick(`g_${i}`, `g_{${i}}`)} = ${body};\n${rest}`,
      sound: `let g(${i}) = ${body};\n${rest.replace(`g_${i}`, `g(${i})`)}`,
      tree: over(outer, n, pair),
    },
  );
}

function outOfScope({ pick, i, j, x, y, outer, inner, connective, n }) {
  const sign = pick(...STYLES.slice(1));
  const big = (name, index, to) => `${sign.big[name]}_{${index}=1}^{${to}} `;
  const [left, right, ofLeft, ofRight] = pick(
    [`${x}_${i}`, `${y}_{${i}}`, (a) => `${x}${a}`, (a) => `${y}${a}`],
    [`${x}_{${i}1}`, `${x}_{${i}2}`, (a) => `${x}${a}1`, (a) => `${x}${a}2`],
    [`${x}_{${i},1}`, `${sign.not}${x}_{${i},2}`, (a) => `${x}${a}1`, (a) => not(`${x}${a}2`)],
    [`${x}[${i}]`, `${y}[${i}]`, (a) => `${x}${a}`, (a) => `${y}${a}`],
    [`${sign.not}${x}_${i}`, `${x}_{${i}+1}`, (a) => not(`${x}${a}`), (a) => `${x}${a + 1}`],
    [
      `${y}_${i}`,
      `${big(inner, j, 2)}${x}_{${i}${pick(',', '')}${j}}`,
      (a) => `${y}${a}`,
      (a) => over(inner, 2, (b) => `${x}${a}${b}`),
    ],
  );
  const body = `${left} ${sign[connective]} ${right}`;
  return both(
    [body, `(${body})`],
    (it) => big(outer, i, n) + it,
    over(outer, n, (a) => gate(connective, ofLeft(a), ofRight(a))),
  );
}

function twoShapes({ pick, sign, i, x, big, n }) {
  const beside = (inRange, slip, sound, prefix) =>
    both(
      [slip, sound],
      (it) => `${big('or', i, n, inRange)} ${sign.and} ${sign.not}${it}`,
      gate(
        'and',
        over('or', n, (a) => prefix + a),
        not(`${prefix}2`),
      ),
    );
  const dotted = (first, last) =>
    `${x}_{${first}} ${sign.or} ${sign.dots} ${sign.or} ${x}_{${last}}`;
  return pick(
    beside(`${x}_{1${i}}`, pick(`${x}_{12}`, `${x}_12`, `${x}12`), `${x}_{1,2}`, `${x}1`),
    beside(`${x}_{1,${i}}`, pick(`${x}_{12}`, `${x}[1][2]`, `${x}[1,2]`), `${x}_{1,2}`, `${x}1`),
    beside(`${x}[1][${i}]`, pick(`${x}[1,2]`, `${x}_{1,2}`), `${x}[1][2]`, `${x}1`),
    beside(`${x}_${i}`, `${x}[2]`, `${x}_2`, x),
    beside(`${x}[${i}]`, pick(`${x}_2`, `${x}2`), `${x}[2]`, x),
    {
      slip: dotted('11', `${n}1`),
      sound: dotted('1,1', `${n},1`),
      tree: over('or', n, (a) => `${x}${a}1`),
    },
    both(
      [`${x}_${i}^0 ${sign.or} ${x}_${i}^1`, `${x}_{${i},0} ${sign.or} ${x}_{${i},1}`],
      (it) => big('and', i, n, `(${it})`),
      over('and', n, (a) => gate('or', `${x}${a}0`, `${x}${a}1`)),
    ),
  );
}

function chainOfDifferent({ pick, sign, i, j, k, x, n }) {
  const [le, ne, to] = [sign['<='], sign['!='], n + 1];
  const chain = [i, j, k].join(` ${ne} `);
  const all = `${i} ${ne} ${j} and ${j} ${ne} ${k} and ${i} ${ne} ${k}`;
  const body = `${sign.not}(${[i, j, k].map((one) => `${x}_${one}`).join(` ${sign.and} `)})`;
  const ranged = (condition) => `and(${i}, ${j}, ${k} in 1..${to} if ${condition}: ${body})`;
  return {
    slip: sign.big
      ? `${sign.big.and}_{${pick(`1 ${le} ${chain} ${le} ${to}`, `${chain} ${sign.in} [${to}]`)}} ${body}`
      : ranged(chain),
    sound: ranged(all),
    tree: { gate: 'atmost', k: 2, parts: upTo(1, to).map((a) => `${x}${a}`) },
  };
}

function equation({ below, pick, sign, x, n }) {
  const names = pick(
    ['a', 'b', 'c', 'd'],
    upTo(1, 4).map((a) => `${x}_${a}`),
  ).slice(0, n + below(2));
  const plain = names.map((name) => name.replace('_', ''));
  const bits = names.map(() => below(2));
  const equals = pick('=', '=', '==');
  const equations = names.map((name, at) => `${name} ${equals} ${bits[at]}`);
  const join = pick('and', 'or');
  const [one, two, whole] = pick(
    ['φ_1', 'φ_2', 'φ'],
    ['\\psi_1', '\\psi_2', '\\psi'],
    ['C1', 'C2', 'F'],
  );
  const parts = [`a ${sign.or} b`, `b ${sign.implies} c`, `${one} ${sign[join]} ${two}`];
  return pick(
    {
      slip: `${names
        .map(
          pick(
            (name) => name,
            (name) => `[${name}]`,
          ),
        )
        .join(' + ')} ${equals} 1`,
      sound: `exactly(1; ${names.join(', ')})`,
      tree: compared(
        plain.map((name) => [1, name]),
        '=',
        1,
      ),
    },
    {
      slip: equations.join(` ${sign[join]} `),
      sound: equations.map((text) => `(${text})`).join(` ${sign[join]} `),
      tree: gate(join, ...plain.map((name, at) => (bits[at] ? name : not(name)))),
    },
    {
      slip: `${one} = ${parts[0]}\n${two} = ${parts[1]}\n${whole} = ${parts[2]}`,
      sound: `let ${one} = ${parts[0]};\nlet ${two} = ${parts[1]};\n${parts[2]}`,
      tree: gate(join, gate('or', 'a', 'b'), gate('implies', 'b', 'c')),
    },
  );
}

const KINDS = { unusedIndex, outOfScope, twoShapes, chainOfDifferent, equation };

export const SLIPS = Object.fromEntries(
  Object.entries(KINDS).map(([kind, plant]) => [
    kind,
    (random) => {
      const { slip, sound, tree } = plant(writerOf(random));
      const [before, after] = random.pick(['', ''], ['', '\n'], ['% größer ≥ 𝑥\n', ' % so']);
      return { slip: before + slip + after, sound: before + sound + after, tree };
    },
  ]),
);
