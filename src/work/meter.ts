import { Assessment, type AssessOptions } from '../exposure/assessment';
import type { Device } from '../exposure/device/device';
import { Budget } from '../exposure/search/budget';

/** More work, or more waiting work, than is allowed. */
export class WorkLimitError extends Error {
  override readonly name = 'WorkLimitError';
}

class MeteredBudget extends Budget {
  constructor(private readonly meter: Meter) {
    super();
  }

  override charge(nodes: number): void {
    super.charge(nodes);
    this.meter.charge(nodes);
  }
}

/** Counts the search work of a whole task. It stops the task rather than shrink a budget, so it never alters a result. */
export class Meter {
  spentNodes = 0;

  constructor(readonly mostNodes = Infinity) {}

  charge(nodes: number): void {
    this.spentNodes += nodes;
    if (this.spentNodes > this.mostNodes) {
      throw new WorkLimitError(
        'This request needs more search work than one request may use. Ask for fewer devices or figures at a time.',
      );
    }
  }

  newBudget(): Budget {
    return new MeteredBudget(this);
  }

  assess(device: Device, options: AssessOptions): Assessment {
    return new Assessment(device, options, () => this.newBudget());
  }
}
