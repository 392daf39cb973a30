import { growthTable } from './reading.mjs';

export const title = 'Reading each notation';

const TERMS = 50_000;
// Names keep their length as the text grows.
const x = (i) => `x${1_000_000 + (i % 5000)}`;
const joined = (separator, term, [open, close] = ['', '']) => {
  return (_, share) =>
    open + Array.from({ length: TERMS * share }, (_, i) => term(i)).join(separator) + close;
};
const nested = (open, close) =>
  joined(' & ', (i) => (i % 1000 ? x(i) : open.repeat(300) + x(i) + close.repeat(300)));

const INPUTS = {
  products: joined(' + ', (i) => `${x(i)}'${x(i + 1)}`),
  'products, as a doubt': joined(' + ', (i) => x(i) + x(i + 1)),
  minterms: joined(',', (i) => 512 + (i % 512), ['F(a,b,c,d,e,f,g,h,i,j) = Σm(', ')']),
  'ASCII logic': joined(' ^ ', (i) => `(${x(i)} v ~${x(i + 1)})`),
  definitions: joined('\n', (i) => `g${1_000_001 + i} := g${1_000_000 + i} & ${x(i)}`),
  'clause lists': joined(', ', (i) => `[${1 + (i % 9)}, -${1 + (i % 7)}]`, ['[', ']']),
  lines: joined('\n', (i) => `${x(i)} -> ${x(i + 1)}`),
  SymPy: joined(' & ', (i) => `Equivalent(${x(i)}, b, c >> d)`),
  'one chain of equivalences': joined(' ⇔ ', x),
  'nested conditionals': nested('(s ? a : ', ')'),
  'nested nands': nested('(a nand ', ')'),
  Wikipedia: joined('\n', () => 'A ∨ B {\\displaystyle A\\lor B}'),
};

export default (bench) => growthTable(bench, INPUTS, ({ warnings }) => warnings.length > 0);
