import { dirname } from 'node:path';

const weighed = (task) => task.weights.map((pair) => `${pair.join(' ')}\n`).join('');

/**
 * How to ask each peer. `command` gives its arguments for a task, or null if it cannot do that kind
 * of count, and `answer` finds the count in its output.
 */
export const PEERS = [
  {
    name: 'sharpSAT',
    flag: 'sharpsat',
    command: (task, bench) => (task.type === 'mc' ? [bench.write('task.cnf', task.dimacs)] : null),
    answer: /^# solutions\s+(\d+)/m,
  },
  {
    name: 'sharpsat-td',
    flag: 'sharpsat-td',
    // It runs its decomposer from the working directory, for as long as -decot says.
    directory: dirname,
    command(task, bench) {
      if (task.projected) return null;
      const common = ['-decot', '0.1', '-decow', '100', '-tmpdir', bench.directory, '-cs', '3500'];
      if (!task.weights) return [...common, bench.write('task.cnf', task.dimacs)];
      const lines = task.weights.map((pair) => `c p weight ${pair.join(' ')} 0\n`).join('');
      return ['-WE', '-prec', '20', ...common, bench.write('task.cnf', task.dimacs + lines)];
    },
    answer: /^c s exact arb \w+ (\S+)/m,
  },
  {
    name: 'd4',
    flag: 'd4',
    // Its -fpv does not give the projected count, so it is not asked for one.
    command(task, bench) {
      if (task.projected) return null;
      const weights = task.weights ? [`-wFile=${bench.write('weights.txt', weighed(task))}`] : [];
      return ['-mc', bench.write('task.cnf', task.dimacs), ...weights];
    },
    answer: /^s ([\d.]+)/m,
  },
  {
    name: 'dualiza',
    flag: 'dualiza',
    // Its BDD engine, on formulas as they are written. It does not know Limboole's comments.
    command: (task, bench) =>
      task.formula ? ['-b', bench.write('task.form', task.formula.replace(/%.*/g, ''))] : null,
    answer: /^NUMBER SATISFYING ASSIGNMENTS\s+(\d+)/m,
  },
];
