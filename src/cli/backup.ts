import { createReadStream } from 'node:fs';
import { pipeline, Readable } from 'node:stream';
import { createGunzip, createGzip } from 'node:zlib';
import { backUp, restore, type Counts } from '../catalogue/backup';
import { errorCode, SetupError } from '../setup-error';
import { withDatabase } from './database';
import { counted, fileFault, Progress, writeOutput } from './terminal';

const describe = ({ device, revision, whatIf, key }: Counts): string =>
  [
    counted(device, 'device'),
    counted(revision, 'revision'),
    counted(whatIf, 'what-if'),
    counted(key, 'key'),
  ].join(', ');

// Errors reach the reader of the last stream, so the pipeline's own callback has nothing to do.
const ignore = (): void => undefined;

export async function backUpTo(path: string): Promise<void> {
  const progress = new Progress();
  let done = '';
  await withDatabase((database) => {
    const lines = backUp(database, (counts) => progress.show(`Saved ${(done = describe(counts))}...`));
    return writeOutput(
      path,
      pipeline(Readable.from(lines, { objectMode: false }), createGzip(), ignore),
      0o600,
    );
  }).finally(() => progress.end());
  console.error(`Saved ${done}.`);
}

async function* unpacked(path: string): AsyncGenerator<string> {
  try {
    yield* pipeline(
      path === '-' ? process.stdin : createReadStream(path),
      createGunzip(),
      ignore,
    ).setEncoding('utf8');
  } catch (error) {
    throw errorCode(error)?.startsWith('Z_')
      ? new SetupError(`${path} is not a Farfield backup, or it is damaged.`)
      : fileFault(error, path);
  }
}

export async function restoreFrom(path: string): Promise<void> {
  const progress = new Progress();
  const counts = await withDatabase((database) =>
    restore(database, unpacked(path), (done) => progress.show(`Read ${describe(done)}...`)),
  ).finally(() => progress.end());
  console.log(`Restored ${describe(counts)}.`);
}
