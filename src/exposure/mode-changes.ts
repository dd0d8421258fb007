import { byName } from './device/device';
import type { ModeExposure } from './mode-exposure';
import { toDb } from './units';

/** One mode on both sides of a change. A side on which it does not exist is null. */
export interface ModeChange {
  name: string;
  before: ModeExposure | null;
  after: ModeExposure | null;
  ratioChangeDb: number | null;
}

export function modeChanges(before: readonly ModeExposure[], after: readonly ModeExposure[]): ModeChange[] {
  const [was, now] = [byName(before), byName(after)];
  return [...new Set([...now.keys(), ...was.keys()])].map((name) => {
    const [old, current] = [was.get(name) ?? null, now.get(name) ?? null];
    return {
      name,
      before: old,
      after: current,
      ratioChangeDb: old?.ratio && current?.ratio ? toDb(current.ratio / old.ratio) : null,
    };
  });
}
