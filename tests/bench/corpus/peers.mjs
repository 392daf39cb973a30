import { dirname } from 'node:path';

const weightLines = (task) =>
  task.weights.map((pair) => `c p weight ${pair.join(' ')} 0\n`).join('');

function ganak(name, settings) {
  return {
    name,
    flag: 'ganak',
    counts: true,
    command(task, bench) {
      const type = `${task.shown ? 'p' : ''}${task.weights ? 'w' : ''}mc`;
      const show = task.shown ? `c p show ${[...task.shown, 0].join(' ')}\n` : '';
      const text = `c t ${type}\n${task.dimacs}${show}${task.weights ? weightLines(task) : ''}`;
      return [...settings, ...(task.weights ? ['--mode', '1'] : []), bench.write('task.cnf', text)];
    },
    answer: /^c s exact arb \w+ (\S+)/m,
  };
}

/**
 * How to ask each peer. It `counts`, or else answers the one `query`. `command` gives its arguments
 * for a task, or null if it cannot do that kind, and `answer` finds the answer in its output.
 */
export const PEERS = [
  {
    name: 'd4',
    flag: 'd4',
    counts: true,
    // Its -fpv does not give the projected count, so it is not asked for one.
    command(task, bench) {
      if (task.shown) return null;
      const lines = task.weights?.map((pair) => `${pair.join(' ')}\n`).join('');
      const weights = task.weights ? [`-wFile=${bench.write('weights.txt', lines)}`] : [];
      return ['-mc', bench.write('task.cnf', task.dimacs), ...weights];
    },
    answer: /^s ([\d.]+)/m,
  },
  {
    name: 'sharpsat-td',
    flag: 'sharpsat-td',
    counts: true,
    // It runs its decomposer from the working directory, for as long as -decot says.
    directory: dirname,
    command(task, bench) {
      if (task.shown) return null;
      const common = ['-decot', '0.1', '-decow', '100', '-tmpdir', bench.directory, '-cs', '3500'];
      if (!task.weights) return [...common, bench.write('task.cnf', task.dimacs)];
      const file = bench.write('task.cnf', task.dimacs + weightLines(task));
      return ['-WE', '-prec', '20', ...common, file];
    },
    answer: /^c s exact arb \w+ (\S+)/m,
  },
  {
    name: 'sharpSAT',
    flag: 'sharpsat',
    counts: true,
    command: (task, bench) =>
      task.shown || task.weights ? null : [bench.write('task.cnf', task.dimacs)],
    answer: /^# solutions\s+(\d+)/m,
  },
  // Ganak's defaults spend a short time limit on preparation, so beating them alone proves little.
  ganak('Ganak, light', [
    '--tditers',
    '5',
    '--puuraoraclesparsify',
    '0',
    '--puuraoraclevivif',
    '0',
  ]),
  ganak('Ganak', []),
  {
    name: 'dualiza',
    flag: 'dualiza',
    counts: true,
    // Its BDD engine, on formulas as they are written. It does not know Limboole's comments.
    command: (task, bench) =>
      task.formula ? ['-b', bench.write('task.form', task.formula.replace(/%.*/g, ''))] : null,
    answer: /^NUMBER SATISFYING ASSIGNMENTS\s+(\d+)/m,
  },
  {
    name: 'CaDiCaL',
    flag: 'cadical',
    query: 'solve',
    command: (task, bench) => ['-q', '-n', bench.write('task.cnf', task.dimacs)],
    answer: /^s (SAT|UNSAT)ISFIABLE/m,
  },
  {
    name: 'DepQBF',
    flag: 'depqbf',
    query: 'qbf',
    command: (task, bench) => [bench.write('task.qdimacs', task.dimacs)],
    answer: /^(SAT|UNSAT)$/m,
  },
];
