import { pathToFileURL } from 'node:url';
import { InputError, type UserError } from '../exposure/user-error';
import { errorCode, errorText } from '../setup-error';
import { Meter, WorkLimitError } from './meter';
import { TASKS } from './task';

export interface Job {
  name: string;
  file: string;
  input: unknown;
  mostNodes: number;
}

/** Errors lose their class and their fields between threads, so they travel as values. */
export type Outcome = { spentNodes: number } & (
  | { output: unknown }
  | { userErrors: UserError[] }
  | { overLimit: string }
  | { failure: { message: string; code?: string; stack?: string } }
);

export async function runJob({ name, file, input, mostNodes }: Job): Promise<Outcome> {
  if (!TASKS.has(name)) await import(pathToFileURL(file).href);
  const meter = new Meter(mostNodes);
  try {
    const output = await TASKS.get(name)!.run(input as never, meter);
    return { output, spentNodes: meter.spentNodes };
  } catch (error) {
    const { spentNodes } = meter;
    if (error instanceof InputError) return { userErrors: error.userErrors, spentNodes };
    if (error instanceof WorkLimitError) return { overLimit: error.message, spentNodes };
    return {
      failure: { message: errorText(error), code: errorCode(error), stack: (error as Error).stack },
      spentNodes,
    };
  }
}
