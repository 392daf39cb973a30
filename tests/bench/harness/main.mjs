import { accessSync, constants, existsSync, readdirSync, realpathSync } from 'node:fs';
import { cpus } from 'node:os';
import { dirname, join, resolve } from 'node:path';
import { parseArgs } from 'node:util';
import { PEERS } from '../corpus/peers.mjs';
import { Bench } from './bench.mjs';
import { pathOf } from './core.mjs';

const SECTIONS = readdirSync(pathOf('tests/bench'))
  .filter((name) => name.endsWith('.mjs'))
  .map((name) => name.slice(0, -'.mjs'.length))
  .sort();

const PEER_FLAGS = [...new Set(PEERS.map(({ flag }) => flag))];

const USAGE = `usage: scripts/bench [SECTION...] [OPTION...]

Sections (all by default): ${SECTIONS.join(', ')}

  --instances FOLDER      the files for the section instances; may be repeated
  --solve                 find a model of those files, and do not count
  --plot FILE             write that section's plot as SVG, or those of typed-families
${PEER_FLAGS.map((flag) => `  ${`--${flag} PATH`.padEnd(24)}compare with this executable`).join('\n')}
  --peers FOLDER          compare with each executable there that is named like one of those flags
  --runs N                take the median of this many runs (3)
  --timeout SECONDS       for each of our runs (30)
  --peer-timeout SECONDS  for each of a peer's runs (20)
  --only REGEX            measure only the rows whose name matches
  --cpu                   report CPU time instead of elapsed time, on a busy machine
  --no-native             measure only WebAssembly
  --no-build              use the builds as they are`;

function readSettings() {
  const { values, positionals } = parseArgs({
    allowPositionals: true,
    options: {
      ...Object.fromEntries(PEER_FLAGS.map((flag) => [flag, { type: 'string' }])),
      peers: { type: 'string' },
      instances: { type: 'string', multiple: true, default: [] },
      solve: { type: 'boolean' },
      plot: { type: 'string' },
      runs: { type: 'string', default: '3' },
      timeout: { type: 'string', default: '30' },
      'peer-timeout': { type: 'string', default: '20' },
      only: { type: 'string', default: '' },
      cpu: { type: 'boolean' },
      'no-native': { type: 'boolean' },
      'no-build': { type: 'boolean' },
      help: { type: 'boolean', short: 'h' },
    },
  });
  const unknown = positionals.find((name) => !SECTIONS.includes(name));
  if (unknown) throw new Error(`there is no section ${unknown}`);
  const seconds = (name) => {
    const value = Number(values[name]);
    if (value >= 0.001 && value <= 1e6) return value;
    throw new Error(`--${name} needs a positive number of seconds`);
  };
  if (!/^[1-9]\d*$/.test(values.runs)) throw new Error('--runs needs a positive whole number');
  for (const folder of [...values.instances, values.peers ?? '.', dirname(values.plot ?? '.')]) {
    readdirSync(folder);
  }
  const peers = PEERS.flatMap((peer) => {
    const inFolder = values.peers && join(values.peers, peer.flag);
    const given = values[peer.flag] ?? (inFolder && existsSync(inFolder) ? inFolder : undefined);
    if (given === undefined) return [];
    accessSync(given, constants.X_OK);
    return [{ ...peer, path: realpathSync(given) }];
  });
  return {
    help: values.help,
    sections: positionals.length > 0 ? positionals : SECTIONS,
    peers,
    folders: values.instances.map((folder) => resolve(folder)),
    solve: values.solve,
    plot: values.plot,
    runs: Number(values.runs),
    timeout: seconds('timeout'),
    peerTimeout: seconds('peer-timeout'),
    only: new RegExp(values.only),
    clock: values.cpu ? 'cpu' : 'wall',
    native: !values['no-native'],
    build: !values['no-build'],
  };
}

let settings;
try {
  settings = readSettings();
} catch (error) {
  console.error(`scripts/bench: ${error.message}\n\n${USAGE}`);
  process.exit(2);
}
if (settings.help) {
  console.log(USAGE);
  process.exit(0);
}

const bench = new Bench(settings);
process.on('exit', () => bench.close());
process.on('SIGINT', () => process.exit(130));
bench.note(
  `${cpus()[0]?.model ?? 'Unknown processor'}, ${cpus().length} cores, Node ${process.versions.node}. ` +
    `Times are ${settings.clock === 'cpu' ? 'CPU' : 'elapsed'} seconds, each the median of ${settings.runs}, and memory is peak resident MB. ` +
    `Peers: ${settings.peers.map(({ name }) => name).join('; ') || 'none'}.`,
);
for (const name of settings.sections) {
  const section = await import(`../${name}.mjs`);
  bench.note(`## ${section.title}`);
  await section.default(bench);
}
for (const failure of bench.failures) console.error(`FAILED ${failure}`);
process.exitCode = bench.failures.length > 0 ? 1 : 0;
