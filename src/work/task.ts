import { relative } from 'node:path';
import { inPackage } from '../package-root';
import type { Meter } from './meter';

/** Work that can run on a worker thread. Its input and output are plain data. */
export interface Task<Input, Output> {
  name: string;
  /** The built module that defines it. */
  file: string;
  run(input: Input, meter: Meter): Output | Promise<Output>;
}

export const TASKS = new Map<string, Task<never, unknown>>();

/** Pass `__filename`, by which a worker finds the task. */
export function defineTask<Input, Output>(
  file: string,
  name: string,
  run: Task<Input, Output>['run'],
): Task<Input, Output> {
  const built = relative(inPackage(), file).replace(/^src(.*)\.ts$/, 'dist$1.js');
  const task = { name, file: inPackage(built), run };
  TASKS.set(name, task);
  return task;
}
