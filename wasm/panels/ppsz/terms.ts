import type { TermInfo } from '../../figures/index.ts';
import { papers } from '../common/index.ts';

const at = (place: string) => `${papers.ppsz}, ${place}`;

export const terms = {
  tau: {
    name: 'τ',
    meaning:
      'How many clauses PPSZ looks at together. With τ = 1 it sees only clauses of one literal, ' +
      'which is the older algorithm PPZ. A larger τ can force more variables, and each step costs more.',
    source: at('Definition 2.1'),
  },
  implied: {
    name: 'τ-implied',
    meaning:
      'A literal is τ-implied if some τ clauses or fewer, as they stand after the earlier steps, ' +
      'can be satisfied, but only with that literal true. The notion is Hertli’s.',
    source: at('Definition 2.1'),
  },
  forced: {
    name: 'forced',
    meaning:
      'A variable is forced if one of its literals is τ-implied when its turn comes. A forced ' +
      'step uses no bit and never loses a solution.',
    source: at('Definition 2.5'),
  },
  guessed: {
    name: 'guessed',
    meaning:
      'A variable that is not forced takes the next random bit. Each guess halves the chance of ' +
      'reaching a given solution.',
    source: at('Definition 2.5'),
  },
  frozen: {
    name: 'frozen',
    meaning:
      'A variable is frozen if it has the same value in every solution, and liquid otherwise. ' +
      'If there is only one solution, every variable is frozen.',
    source: at('Definition 2.5'),
  },
  frozenTree: {
    name: 'frozen tree',
    meaning:
      'Flip a frozen variable in a solution, and some clause becomes false. Its other variables ' +
      'are the children. Flip a child too, and repeat. A clause with no new variable gets the ' +
      'dummy child κ. The paper stops at depth ⌊logₖ τ⌋, so that the tree has at most τ variables.',
    source: at('Definition 3.5 and Algorithm 5'),
  },
  cut: {
    name: 'cut',
    meaning:
      'A set of vertices, without the root, that every path from the root to a leaf meets once. ' +
      'When its variables are set as in the solution, the clauses above it imply the root’s value. ' +
      'That forces the root if they are at most τ, which the depth limit ⌊logₖ τ⌋ ensures.',
    source: at('section 3.2 and Definition 3.5'),
  },
  lambda: {
    name: 'λ',
    meaning:
      'λₖ is the share of the variables of a uniquely satisfiable k-CNF that a random order is ' +
      'proved to force, on average, as n and τ grow. λ₃ = 2 − 2 ln 2 ≈ 0.61.',
    source: at('Theorem 1'),
  },
  independence: {
    name: 'K',
    meaning:
      'The orders are K-wise independent: any K variables get their places independently and ' +
      'uniformly. The proof looks at one frozen tree at a time, of depth ⌊logₖ τ⌋ and so with at ' +
      'most τ variables, which makes K = τ enough.',
    source: at('Lemma 3.3'),
  },
  sigma: {
    name: 'Σ',
    meaning:
      'The orders that stand in for all n!. There is one for each polynomial h of degree below K ' +
      'modulo a prime p ≥ n: it sorts the variables, numbered from 0, by h(i).',
    source: at('Algorithm 4'),
  },
  round: {
    name: 'round',
    meaning: 'Round i runs every order of Σ with every vector of i bits, so it allows i guesses.',
    source: at('Algorithm 3'),
  },
  instance: {
    name: 'instance',
    meaning:
      'Instance i fixes i variables in every possible way, and gives dPPSZ a limited number of ' +
      'rounds on each formula that is left. All n + 1 instances take turns.',
    source: at('section 4'),
  },
  constructA: {
    name: 'Construct-a',
    meaning:
      'It sets a liquid variable to the value that keeps fewer solutions, until one is left. That ' +
      'needs exact counts, so it is a tool of the proof: the algorithm finds such values by search.',
    source: at('Lemma 4.1 and Algorithm 6'),
  },
} satisfies Record<string, TermInfo>;
