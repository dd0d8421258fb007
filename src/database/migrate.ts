import { createHash, randomUUID } from 'node:crypto';
import { readdirSync, readFileSync } from 'node:fs';
import type { ClientBase } from 'pg';
import { inPackage } from '../package-root';
import { errorText, SetupError } from '../setup-error';

// The lock and table of `prisma migrate`, which itself needs an engine that is not on npm.
const MIGRATION_LOCK = 72707369;
const CREATE_HISTORY = `CREATE TABLE IF NOT EXISTS _prisma_migrations (
  id varchar(36) PRIMARY KEY,
  checksum varchar(64) NOT NULL,
  finished_at timestamptz,
  migration_name varchar(255) NOT NULL,
  logs text,
  rolled_back_at timestamptz,
  started_at timestamptz NOT NULL DEFAULT now(),
  applied_steps_count integer NOT NULL DEFAULT 0
)`;

interface Migration {
  name: string;
  sql: string;
  checksum: string;
}

function knownMigrations(): Migration[] {
  return readdirSync(inPackage('prisma/migrations'), { withFileTypes: true })
    .filter((entry) => entry.isDirectory())
    .map(({ name }) => name)
    .sort()
    .map((name) => {
      const sql = readFileSync(inPackage('prisma/migrations', name, 'migration.sql'), 'utf8');
      return { name, sql, checksum: createHash('sha256').update(sql).digest('hex') };
    });
}

async function appliedMigrations(client: ClientBase, known: Migration[]): Promise<Set<string>> {
  const { rows } = await client.query<Pick<Migration, 'name' | 'checksum'>>(
    'SELECT migration_name AS name, checksum FROM _prisma_migrations WHERE finished_at IS NOT NULL AND rolled_back_at IS NULL',
  );
  for (const { name, checksum } of rows) {
    const migration = known.find((each) => each.name === name);
    if (!migration) {
      throw new SetupError(
        `The database was written by a newer release or another program (migration ${name}). It has been left untouched.`,
      );
    }
    if (migration.checksum !== checksum)
      throw new SetupError(`Migration ${name} differs from the one that this database was built with.`);
  }
  return new Set(rows.map(({ name }) => name));
}

/** Applies the missing migrations, each in one transaction. Servers that start together take turns. */
export async function migrate(client: ClientBase): Promise<void> {
  const known = knownMigrations();
  await client.query('SELECT pg_advisory_lock($1)', [MIGRATION_LOCK]);
  try {
    await client.query(CREATE_HISTORY);
    const applied = await appliedMigrations(client, known);
    for (const { name, sql, checksum } of known.filter((each) => !applied.has(each.name))) {
      try {
        await client.query('BEGIN');
        await client.query(sql);
        await client.query(
          'INSERT INTO _prisma_migrations (id, checksum, migration_name, finished_at, applied_steps_count) VALUES ($1, $2, $3, now(), 1)',
          [randomUUID(), checksum, name],
        );
        await client.query('COMMIT');
      } catch (error) {
        await client.query('ROLLBACK');
        throw new SetupError(`Migration ${name} failed and was rolled back: ${errorText(error)}`);
      }
    }
  } finally {
    await client.query('SELECT pg_advisory_unlock($1)', [MIGRATION_LOCK]);
  }
}
