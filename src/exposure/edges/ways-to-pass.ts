import { RANGES } from '../device/bounds';
import { changeDevice, NO_CHANGES, type Changes } from '../device/changes';
import type { Device } from '../device/device';
import { emissionsOf } from '../device/emission';
import type { Basis } from '../judge';
import { MOBILE_DISTANCE_CM } from '../rules/rule-set';
import { InputError } from '../user-error';
import { findEdge, type Dial, type Edge, type EdgeOutcome } from './edge';
import { gainShiftDial } from './headroom';

export type WayKind = 'DISTANCE' | 'ANTENNA_GAIN' | 'RADIO_POWER';

export interface WayToPass {
  kind: WayKind;
  /** The antenna or radio; null for distance. */
  subject: string | null;
  outcome: EdgeOutcome;
  distanceCm: number | null;
  deltaDb: number | null;
  /** Ready to preview or save as a what-if. */
  changes: Changes | null;
}

const toDistance = (distanceCm: number): Partial<Changes> => ({ distanceCm });

/** The test changes at 20 cm, and a pass need not carry across, so each side is searched apart. */
function leastDistance(device: Device, basis: Basis): Edge {
  const nearestCm = Math.min(...emissionsOf(device).map((emission) => emission.distanceCm));
  const sides = [
    { boldest: nearestCm, safest: MOBILE_DISTANCE_CM - 1e-9 },
    { boldest: Math.max(nearestCm, MOBILE_DISTANCE_CM), safest: RANGES.distanceCm[1] },
  ].filter(({ boldest, safest }) => boldest <= safest);
  for (const side of sides) {
    const edge = findEdge(device, { ...side, changesAt: toDistance }, basis);
    if (edge.outcome === 'ALWAYS_PASSES') return { outcome: 'FOUND', value: side.boldest };
    if (edge.outcome !== 'NEVER_PASSES') return edge;
  }
  return { outcome: 'NEVER_PASSES', value: null };
}

function isApplicable(device: Device, changes: Changes): boolean {
  try {
    changeDevice(device, changes);
    return true;
  } catch (error) {
    if (error instanceof InputError) return false;
    throw error;
  }
}

/** For a device that does not pass: the smallest single change that does, of each kind. */
export function waysToPass(device: Device, basis: Basis): WayToPass[] {
  const way = (
    kind: WayKind,
    subject: string | null,
    changesAt: Dial['changesAt'],
    { outcome, value }: Edge,
  ): WayToPass => {
    const none = { kind, subject, outcome, distanceCm: null, deltaDb: null, changes: null };
    if (value === null) return none;
    const changes = { ...NO_CHANGES, ...changesAt(value) };
    if (!isApplicable(device, changes)) return { ...none, outcome: 'NEVER_PASSES' };
    return { ...none, changes, [kind === 'DISTANCE' ? 'distanceCm' : 'deltaDb']: value };
  };
  const lowered = (kind: WayKind, subject: string, changesAt: Dial['changesAt']): WayToPass =>
    way(
      kind,
      subject,
      changesAt,
      findEdge(device, { safest: RANGES.shiftDb[0], boldest: 0, changesAt }, basis),
    );
  return [
    way('DISTANCE', null, toDistance, leastDistance(device, basis)),
    ...device.antennas.map(({ name }) => lowered('ANTENNA_GAIN', name, gainShiftDial(name).changesAt)),
    ...device.radios.map(({ name }) =>
      lowered('RADIO_POWER', name, (deltaDb) => ({ radioPowers: [{ radio: name, deltaDb }] })),
    ),
  ];
}
