import { byName } from './device/device';
import { roundAsReport, type ModeExposure, type Rounding } from './mode-exposure';
import { toDb } from './units';

/** One mode on both sides of a change. A side on which it does not exist is null. */
export interface ModeChange {
  name: string;
  before: ModeExposure | null;
  after: ModeExposure | null;
  ratioChangeDb: number | null;
}

/** Takes exact figures, because a change between rounded ones would be mostly rounding. */
export function modeChanges(
  before: readonly ModeExposure[],
  after: readonly ModeExposure[],
  rounding: Rounding,
): ModeChange[] {
  const [was, now] = [byName(before), byName(after)];
  const shown = (mode?: ModeExposure): ModeExposure | null =>
    mode && rounding === 'REPORT' ? roundAsReport(mode) : (mode ?? null);
  return [...new Set([...now.keys(), ...was.keys()])].map((name) => {
    const [old, current] = [was.get(name), now.get(name)];
    const ratioChangeDb = old?.ratio && current?.ratio ? toDb(current.ratio / old.ratio) : null;
    return { name, before: shown(old), after: shown(current), ratioChangeDb };
  });
}
