// Answers one query in a fresh instance, and prints its result and its time as JSON.
import { existsSync, readFileSync } from 'node:fs';
import { encode, loadCore } from './core.mjs';

// V8 optimises on other threads, which a user does not wait for. Only Linux can leave them out.
function cpuSeconds() {
  const thread = '/proc/thread-self/schedstat';
  const { user, system } = process.cpuUsage();
  return existsSync(thread)
    ? parseFloat(readFileSync(thread, 'utf8')) / 1e9
    : (user + system) / 1e6;
}

const [kind, query, file, options, warmUps] = process.argv.slice(2);
const call = await loadCore(kind);
const bytes = readFileSync(file);
for (let run = 0; run < Number(warmUps); run++) call(query, bytes, JSON.parse(options));
const cpuStart = cpuSeconds();
const start = performance.now();
const result = call(query, bytes, JSON.parse(options));
const wall = (performance.now() - start) / 1e3;

process.stdout.write(encode({ result, wall, cpu: cpuSeconds() - cpuStart }));
