/** About 100 times what 20 radios of 10 modes need under 3,000 random conflicts. */
const DEFAULT_SEARCH_NODES = 5_000_000;

class BudgetSpent extends Error {}

/** Counts work in nodes, not time, so that a result is the same on every machine. */
export class Budget {
  spentNodes = 0;

  constructor(readonly nodes: number = DEFAULT_SEARCH_NODES) {}

  get isSpent(): boolean {
    return this.spentNodes > this.nodes;
  }

  /** Counts work that cannot be interrupted. */
  charge(nodes: number): void {
    this.spentNodes += nodes;
  }

  /** Counts work, and abandons the enclosing `attempt` when the budget is gone. */
  spend(nodes: number): void {
    this.charge(nodes);
    if (this.isSpent) throw new BudgetSpent();
  }

  /** Returns whether `work` finished. */
  attempt(work: () => void): boolean {
    try {
      work();
      return true;
    } catch (error) {
      if (error instanceof BudgetSpent) return false;
      throw error;
    }
  }
}
