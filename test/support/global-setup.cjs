const { mkdtempSync } = require('node:fs');
const { tmpdir } = require('node:os');
const { join } = require('node:path');

// Each test file makes its own database on this server: the embedded one, unless another is named.
module.exports = async () => {
  if (process.env.FARFIELD_TEST_DATABASE_URL) return;
  const { EmbeddedPostgres } = require('../../dist/database/embedded');
  const dataDir = mkdtempSync(join(tmpdir(), 'farfield-test-'));
  const postgres = await EmbeddedPostgres.open(dataDir);
  const { user, host, database } = postgres.config;
  process.env.FARFIELD_TEST_DATABASE_URL = `postgresql://${user}@${encodeURIComponent(host)}/${database}`;
  globalThis.embedded = { postgres, dataDir };
};
