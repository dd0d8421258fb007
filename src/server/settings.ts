import { isIP } from 'node:net';
import { homedir } from 'node:os';
import { join, resolve } from 'node:path';
import type { DatabaseLocation } from '../database/database';
import { LIMITS } from '../limits';
import { SetupError } from '../setup-error';

const LOG_LEVELS = ['debug', 'info', 'warn', 'error', 'silent'];

export interface Settings {
  host: string;
  port: number;
  database: DatabaseLocation;
  logLevel: string;
  allowedOrigins: string[];
  requestsPerMinute: number;
}

type Environment = Record<string, string | undefined>;

function defaultDataDir(env: Environment): string {
  // Root's home is closed to the account that PostgreSQL runs as.
  if (process.getuid?.() === 0) return '/var/lib/farfield';
  if (process.platform === 'darwin') return join(homedir(), 'Library/Application Support/farfield');
  return join(env.XDG_DATA_HOME || join(homedir(), '.local/share'), 'farfield');
}

export function readDatabaseLocation(env: Environment): DatabaseLocation {
  const { DATABASE_URL: url, FARFIELD_DATA_DIR: dataDir } = env;
  if (!url) return { dataDir: resolve(dataDir || defaultDataDir(env)) };
  // The value is not repeated, because it may hold a password.
  if (!/^postgres(ql)?:\/\//.test(url) || !URL.canParse(url.replace('@/', '@localhost/'))) {
    throw new SetupError('DATABASE_URL must look like postgresql://user:password@host:5432/database.');
  }
  return { url };
}

/** An empty variable counts as not set. */
export function readSettings(env: Environment): Settings {
  const [port, host, logLevel] = [
    env.PORT || '4000',
    env.HOST || '127.0.0.1',
    env.FARFIELD_LOG_LEVEL || 'info',
  ];
  const refuse = (name: string, rule: string): never => {
    throw new SetupError(`${name} must be ${rule}, not ${JSON.stringify(env[name])}.`);
  };
  if (!/^\d{1,5}$/.test(port) || Number(port) > 65535) refuse('PORT', 'a whole number from 0 to 65535');
  if (!isIP(host) && !/^[a-z\d]([a-z\d.-]*[a-z\d])?$/i.test(host))
    refuse('HOST', 'an IP address or a host name');
  if (!LOG_LEVELS.includes(logLevel)) refuse('FARFIELD_LOG_LEVEL', `one of ${LOG_LEVELS.join(', ')}`);
  const rate = env.FARFIELD_RATE_LIMIT || String(LIMITS.requestsPerMinute);
  if (!/^[1-9]\d{0,8}$/.test(rate)) refuse('FARFIELD_RATE_LIMIT', 'a whole number of requests a minute');
  const allowedOrigins = (env.FARFIELD_ALLOWED_ORIGINS ?? '')
    .split(/[,\s]+/)
    .filter(Boolean)
    .map((origin) =>
      /^https?:\/\/[^/*?#@]+\/?$/.test(origin) && URL.canParse(origin)
        ? new URL(origin).origin
        : refuse(
            'FARFIELD_ALLOWED_ORIGINS',
            'origins such as https://dashboard.example.com, with commas between',
          ),
    );
  return {
    host,
    port: Number(port),
    database: readDatabaseLocation(env),
    logLevel,
    allowedOrigins,
    requestsPerMinute: Number(rate),
  };
}
