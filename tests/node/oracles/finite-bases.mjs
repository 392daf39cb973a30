// Chen's simplification rules (sections 3.1 and 6.1), read literally, and sharing no code with the
// core. A formula is true, false, a literal as a signed number, or {gate, inputs}. The gate is &, |
// or ^, or above two inputs its values by row, with the first input as the row's lowest bit.
import { randomLiteral, range } from './de-morgan.mjs';

export const isGate = (f) => typeof f === 'object';
export const preorder = (f) => (isGate(f) ? [f, ...f.inputs.flatMap(preorder)] : [f]);
const variablesOf = (leaves) => leaves.filter((g) => typeof g === 'number').map(Math.abs);
const rowsOf = (arity) => range(2 ** arity).map((row) => row - 1);
const BINARY = { '&': [0, 0, 0, 1], '|': [0, 1, 1, 1], '^': [0, 1, 1, 0] };

function valueAt(f, point) {
  if (!isGate(f)) return typeof f === 'boolean' ? +f : ((point >> (Math.abs(f) - 1)) & 1) ^ (f < 0);
  const row = f.inputs.reduce((sum, g, at) => sum + (valueAt(g, point) << at), 0);
  return (BINARY[f.gate] ?? f.gate)[row];
}

export const truthTable = (f, n) => rowsOf(n).map((point) => valueAt(f, point));

/** For each input, the set of changes that the gate's value makes as that input goes to 1. */
const effectsOf = ({ gate, inputs }) =>
  inputs.map((_, at) => {
    const low = rowsOf(inputs.length).filter((row) => !((row >> at) & 1));
    return new Set(
      low.map((row) => (BINARY[gate] ?? gate)[row | (1 << at)] - (BINARY[gate] ?? gate)[row]),
    );
  });

export const isUnate = (f) =>
  preorder(f).every((g) => !isGate(g) || effectsOf(g).every((set) => !set.has(1) || !set.has(-1)));

const isLinear = (f) => !isGate(f) || (f.gate === '^' && f.inputs.every(isLinear));

/** The maximal linear nodes that a path of xors leads to. */
const linearTerms = (f) =>
  isLinear(f) ? [f] : f.gate === '^' ? f.inputs.flatMap(linearTerms) : [];

const mostRepeats = (variables) =>
  Math.max(0, ...variables.map((x) => variables.filter((y) => y === x).length));

/** The labels of the rules that apply at the top of f. A merge stands where its two paths meet. */
export function rulesAt(f, algorithm) {
  if (!isGate(f)) return [];
  const { gate, inputs } = f;
  const [wide, unate] = [inputs.length > 2, algorithm === 'unate'];
  const constant = inputs.some((g) => typeof g === 'boolean');
  const repeats = mostRepeats(variablesOf(inputs));
  const inSibling = (y, at) =>
    typeof y === 'number' && variablesOf(preorder(inputs[1 - at])).includes(Math.abs(y));
  const applies = {
    '1(a)': !wide && constant,
    '1(b)': wide && constant,
    '2(a)': (gate === '&' || gate === '|') && inputs.some(inSibling),
    '2(b)': wide && effectsOf(f).some((set) => set.size === 1 && set.has(0)),
    '2(c)': !unate && wide && repeats > 1,
    '2(c′)': unate && wide && repeats > (inputs.length === 3 ? 1 : 2),
    '3(a)': wide && effectsOf(f).some((set) => !set.has(0)),
    '3(b)': isLinear(f) && mostRepeats(variablesOf(preorder(f))) > 1,
    '3(c)': gate === '^' && !isLinear(f) && inputs.every((g) => linearTerms(g).length > 0),
  };
  return Object.keys(applies).filter((label) => applies[label]);
}

/**
 * Whether `after` has the form that the rule promises. The paper leaves open which input or pair a
 * rule takes, so any will do.
 */
export function isOutcome(label, before, after) {
  const leaves = (f) => preorder(f).filter((g) => !isGate(g));
  const [literals, literalsBefore] = [after, before].map((f) => variablesOf(preorder(f)));
  if (literals.length > literalsBefore.length) return false;
  switch (label) {
    case '2(a)':
      return after.gate === before.gate && literals.length < literalsBefore.length;
    case '3(a)':
      return after.gate === '^';
    case '3(b)':
      return isLinear(after) && mostRepeats(literals) < 2;
    case '3(c)':
      return linearTerms(after).length < linearTerms(before).length;
    default:
      return leaves(after).length < leaves(before).length;
  }
}

/** Among its gates are some that ignore an input, and unless `unate` some that are linear in one. */
export function randomFormula(random, n, depth, unate) {
  if (depth === 0 || random(4) === 0) return random(8) ? randomLiteral(random, n) : random(2) === 1;
  const arity = random(3) ? 2 : 3 + random(3);
  const below = arity > 2 ? random(Math.min(depth, 2)) : depth - 1;
  const inputs = range(arity).map(() => randomFormula(random, n, below, unate));
  if (arity === 2) return { gate: '&|^^^'[random(unate ? 2 : 5)], inputs };
  // A threshold of weighted inputs is unate.
  const weights = inputs.map(() => random(5) - 2);
  const flips = !unate && random(2) ? [random(2 ** arity), 1 << random(arity)] : [];
  const gate = rowsOf(arity).map((row) => {
    const sum = weights.reduce(
      (total, weight, at) => total + weight * (((row >> at) & 1) - 0.4),
      0,
    );
    return (
      (sum > 0) ^ (flips.length > 0 && (flips[0] & 1 ? row === flips[0] : (row & flips[1]) > 0))
    );
  });
  return { gate, inputs };
}

export function written(f) {
  if (!isGate(f)) return typeof f === 'boolean' ? String(+f) : `${f < 0 ? '~' : ''}x${Math.abs(f)}`;
  const inputs = f.inputs.map(written);
  if (inputs.length === 2) return `(${inputs.join(` ${f.gate} `)})`;
  const table = BigInt(`0b${f.gate.toReversed().join('')}`).toString(16);
  return `gate[${table.padStart(f.gate.length / 4, '0')}](${inputs.join(', ')})`;
}

/** The formula that a student sees, from the nodes of its drawing. */
export function drawn(nodes, at = 0) {
  const { kind, value, variable, table } = nodes[at];
  if (kind === 'constant') return value;
  if (kind === 'literal') return value ? variable : -variable;
  const inputs = nodes.flatMap(({ parent }, child) => (parent === at ? [drawn(nodes, child)] : []));
  const bit = (row) => Number((BigInt(`0x${table}`) >> BigInt(row)) & 1n);
  return { gate: { and: '&', or: '|', xor: '^' }[kind] ?? rowsOf(inputs.length).map(bit), inputs };
}
