import { InputError } from '../exposure/user-error';
import { Meter, WorkLimitError } from './meter';
import type { Task } from './task';
import type { Workers } from './workers';

// A few milliseconds: most assessments end sooner than a hand-over to a thread would.
const QUICK_NODES_PER_TASK = 8000;
const QUICK_NODES_PER_REQUEST = 30_000;

/** One request's computing. It holds at most one worker at a time, and at most `mostNodes` of search. */
export class Work {
  private spentNodes = 0;
  private quickNodes = 0;
  private turn: Promise<unknown> = Promise.resolve();

  /** Without workers, as on the command line, everything runs on this thread. */
  constructor(
    private readonly workers?: Workers,
    private readonly mostNodes = Infinity,
  ) {}

  /** For a task without side effects: tries it here, and hands it over if it turns out long. */
  async quickly<Input, Output>(task: Task<Input, Output>, input: Input): Promise<Output> {
    if (this.workers && this.quickNodes < QUICK_NODES_PER_REQUEST) {
      const meter = new Meter(QUICK_NODES_PER_TASK);
      try {
        return task.run(input, meter);
      } catch (error) {
        if (!(error instanceof WorkLimitError)) throw error;
      } finally {
        this.quickNodes += meter.spentNodes;
      }
    }
    return this.run(task, input);
  }

  async run<Input, Output>(task: Task<Input, Output>, input: Input): Promise<Output> {
    const { workers } = this;
    if (!workers) return task.run(input, new Meter());
    const result = this.turn.then(async () => {
      const outcome = await workers.run({
        name: task.name,
        file: task.file,
        input,
        mostNodes: this.mostNodes - this.spentNodes,
      });
      this.spentNodes += outcome.spentNodes;
      if ('userErrors' in outcome) throw new InputError(outcome.userErrors);
      if ('overLimit' in outcome) throw new WorkLimitError(outcome.overLimit);
      if ('failure' in outcome) throw Object.assign(new Error(), outcome.failure);
      return outcome.output as Output;
    });
    this.turn = result.catch(() => undefined);
    return result;
  }
}
