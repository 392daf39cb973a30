import { compare } from './corpus/compare.mjs';
import * as families from './corpus/families.mjs';

export const title = 'Generated CNF families';

const factorial = (n) => (n < 2n ? 1n : n * factorial(n - 1n));

// Relatives of the corpus. Where no answer is given, all the programs that finish must agree.
const INSTANCES = [
  ['random 3-CNF, 70 × 175', () => families.randomCnf(70, 175, 3)],
  ['random 3-CNF, 220 × 915', () => families.randomCnf(220, 915, 3)],
  ['random 5-CNF, 48 × 900', () => families.randomCnf(48, 900, 5)],
  ['3-colourings, 200 × 470', () => families.colouring(200, 470)],
  ['11 pigeons, 10 holes', () => families.pigeonhole(11, 10), '0'],
  ['11 pigeons, 11 holes', () => families.pigeonhole(11, 11), `${factorial(11n)}`],
  ['11 queens', () => families.queens(11), '2680'],
  ['grid network, 16 × 16', () => families.gridNetwork(16)],
  ['independent sets, 15 × 15', () => families.independentSets(15, 15)],
  ['circuit with 4 parities', () => families.hashedCircuit(32, 400, 4)],
  ['feature model, 5,000', () => families.featureModel(5000)],
  ['chain of 100,000', () => families.implications(100_000), '100001'],
];

export default async function (bench) {
  const instances = INSTANCES.filter(([name]) => bench.wants(name)).map(([name, make, answer]) => ({
    name,
    text: families.dimacs(make()),
    type: 'mc',
    answer,
  }));
  await compare(bench, instances);
}
