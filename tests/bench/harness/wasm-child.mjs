// Answers one query in a fresh instance, and prints its result and its time as JSON.
import { readFileSync } from 'node:fs';
import { encode, loadCore } from './core.mjs';

const [kind, query, file, options] = process.argv.slice(2);
const call = await loadCore(kind);
const bytes = readFileSync(file);
const cpuStart = process.cpuUsage();
const start = performance.now();
const result = call(query, bytes, JSON.parse(options));
const wall = (performance.now() - start) / 1e3;
const { user, system } = process.cpuUsage(cpuStart);
process.stdout.write(encode({ result, wall, cpu: (user + system) / 1e6 }));
