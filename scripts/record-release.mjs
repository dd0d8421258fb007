// Records what this release writes, for later releases to be tested against.
// Needs pg_dump, and DATABASE_URL naming an empty database of the oldest PostgreSQL that is supported.
import { execFileSync } from 'node:child_process';
import { copyFileSync, mkdirSync, readFileSync, writeFileSync } from 'node:fs';
import { createRequire } from 'node:module';
import { VERSION } from '../dist/package-root.js';
import { startServer } from '../dist/server/server.js';
import { readSettings } from '../dist/server/settings.js';

const dir = `test/fixtures/releases/${VERSION}`;
const run = (program, ...args) => execFileSync(program, args, { encoding: 'utf8' });
const farfield = (...args) => run(process.execPath, 'dist/cli/main.js', ...args);

const DESCRIPTION = /fragment WholeDevice[^]*?\n}/.exec(readFileSync('test/operations.graphql', 'utf8'))[0];
const QUERY =
  `{ active: devices { ...Page } archived: devices(filter: { archived: true }) { ...Page } catalogueTotals { devices archivedDevices } }
fragment Page on DeviceConnection { nodes { id revision createdAt updatedAt summaries { verdict }
  revisions(first: 5) { nodes { number action archived createdAt keyName description { ...WholeDevice } } }
  whatIfs(first: 5) { nodes { id name revision appliedRevision createdAt differences { path before after } } } } }
${DESCRIPTION}`.replace(/\s+/g, ' ');

if (!process.env.DATABASE_URL) throw new Error('Set DATABASE_URL to an empty database.');
mkdirSync(dir);
const key = farfield('key', 'create', 'Fixture').trim();
const server = await startServer(readSettings({ ...process.env, PORT: '0', FARFIELD_LOG_LEVEL: 'error' }), {
  examples: true,
});

async function ask(query) {
  const headers = { 'content-type': 'application/json', authorization: `Bearer ${key}` };
  const { data, errors } = await (
    await fetch(`${server.url}/graphql`, { method: 'POST', headers, body: JSON.stringify({ query }) })
  ).json();
  if (errors) throw new Error(errors[0].message);
  return data;
}

const [first, second, third] = (await ask('{ devices { nodes { id } } }')).devices.nodes.map(({ id }) => id);
const save = async (id, changes) =>
  (
    await ask(
      `mutation { whatIfCreate(deviceId: "${id}", name: "Étude Ω", changes: ${changes}) { whatIf { id } } }`,
    )
  ).whatIfCreate.whatIf.id;
await ask(
  `mutation { whatIfApply(id: "${await save(first, '{ antennaGains: [{ antenna: "Main", gainDbi: 4, lowMHz: 699, highMHz: 716 }] }')}") { device { id } } }`,
);
await save(second, '{ distanceCm: 40 }');
await ask(`mutation { deviceArchive(id: "${third}", expectedRevision: 1) { device { id } } }`);

const exports = Object.keys(createRequire(import.meta.url)('../dist'));
writeFileSync(
  `${dir}/answers.json`,
  `${JSON.stringify({ exports, key, query: QUERY, data: await ask(QUERY) })}\n`,
);
await server.stop();
farfield('backup', `${dir}/backup.gz`);
farfield('export', '-o', `${dir}/export.json`);
copyFileSync('schema.graphql', `${dir}/schema.graphql`);
const dump = run(
  'pg_dump',
  '--inserts',
  '--no-owner',
  '--no-privileges',
  '--no-comments',
  process.env.DATABASE_URL,
);
writeFileSync(`${dir}/database.sql`, dump.replace(/^(--|\\).*\n/gm, '').replace(/\n{2,}/g, '\n'));
