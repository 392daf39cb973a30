// What each algorithm is called in words. Links, the API and the command use the keys.
export const ALGORITHMS = {
  auto: { title: 'Automatic', description: 'Perebor chooses by the formula' },
  brute: { title: 'Brute force', description: 'try every assignment' },
  santhanam: { title: 'Santhanam', description: 'set the most frequent variable, and simplify' },
  cks: {
    title: 'Chen–Kabanets–Saurabh',
    description: 'set the variable that saves the most weight',
  },
  unate: {
    title: 'Chen, unate gates',
    description: 'set the most frequent variable, and look up small formulas',
  },
  'finite-basis': {
    title: 'Chen, any gates',
    description: 'ask for variables, and for whole parities',
  },
  random: { title: 'Random variable', description: 'set any free variable, and simplify' },
  ppsz: { title: 'PPSZ', description: 'in a random order, guess each variable that is not forced' },
  dppsz: { title: 'dPPSZ', description: 'try a small family of orders, with ever more guesses' },
  'dppsz-general': {
    title: 'dPPSZ, general case',
    description: 'run dPPSZ in turns on restrictions of the formula',
  },
  bottleneck: {
    title: 'Bottleneck method',
    description: 'play the game out, and remember each subproblem',
  },
} satisfies Record<string, { title: string; description: string }>;

export type AlgorithmName = keyof typeof ALGORITHMS;

/** The four that simplify as they branch. */
export const PAPER_ALGORITHMS = ['santhanam', 'cks', 'unate', 'finite-basis'] as const;

export const titleOf = (algorithm: AlgorithmName): string => ALGORITHMS[algorithm].title;

/** Each algorithm with its title, as a selector takes them. */
export const titled = <Name extends AlgorithmName>(names: readonly Name[]) =>
  names.map((name) => [name, titleOf(name)] as const);
