import { fromDb } from '../units';
import { byName, type Antenna, type Device, type TransmitMode } from './device';
import { antennaGainDbi, directionalGainDbi, lowestGainDbi } from './gain';
import { powerToMw } from './power';

export type GainMethod = 'SINGLE_ANTENNA' | 'MIMO_CORRELATED' | 'MIMO_UNCORRELATED';

class Gain {
  constructor(
    readonly method: GainMethod,
    readonly antennaDbi: number,
    readonly netDbi: number,
  ) {}
}

/** A mode in its device. */
export interface Feeding {
  mode: TransmitMode;
  radio: string;
  antennas: Antenna[];
  deviceDistanceCm: number;
}

export function gainOf(mode: TransmitMode, antennas: Antenna[]): Emission['gain'] {
  if (antennas.length === 0) return null;
  if (antennas.length === 1) {
    const antennaDbi = antennaGainDbi(antennas[0], mode);
    return new Gain('SINGLE_ANTENNA', antennaDbi, antennaDbi - antennas[0].cableLossDb);
  }
  const gainsDbi = antennas.map((antenna) => antennaGainDbi(antenna, mode));
  const antennaDbi = directionalGainDbi(gainsDbi, mode.correlated);
  const hasCable = antennas.some(({ cableLossDb }) => cableLossDb !== 0);
  const netDbi = hasCable
    ? directionalGainDbi(
        antennas.map((antenna, a) => gainsDbi[a] - antenna.cableLossDb),
        mode.correlated,
      )
    : antennaDbi;
  return new Gain(mode.correlated ? 'MIMO_CORRELATED' : 'MIMO_UNCORRELATED', antennaDbi, netDbi);
}

/** The less the gain, the more power it takes to reach an EIRP. */
const lowestNetGainDbi = (mode: TransmitMode, antennas: Antenna[]): number =>
  directionalGainDbi(
    antennas.map((antenna) => lowestGainDbi(antenna, mode) - antenna.cableLossDb),
    mode.correlated,
  );

/** What one mode sends out, and from how far, whatever the rule set. Powers include tolerance. */
export class Emission {
  readonly mode: TransmitMode;
  readonly radio: string;
  readonly distanceCm: number;
  /** Whether every antenna is declared to be a quarter wave or longer. */
  readonly isFullSize: boolean;
  /** Null where the mode names no antenna, or its gain is unknown. */
  readonly gain: Gain | null;
  /** While transmitting. Null where only a radiated power is known. */
  readonly conductedMw: number | null;
  /** The same or, for a radiated power, the EIRP raised by a negative gain. Null if that gain is not known. */
  readonly availableMw: number | null;
  /** While transmitting. Null for a conducted power into an unknown gain. */
  readonly peakEirpMw: number | null;
  /** Averaged over the duty cycle. */
  readonly eirpMw: number | null;

  constructor({ mode, radio, antennas, deviceDistanceCm }: Feeding) {
    const gain = mode.gainUnknown ? null : gainOf(mode, antennas);
    const powerMw = powerToMw(mode.power) * (mode.toleranceDb === 0 ? 1 : fromDb(mode.toleranceDb));
    const conducted = mode.power.kind === 'CONDUCTED';
    const peakEirpMw = conducted ? gain && powerMw * fromDb(gain.netDbi) : powerMw;
    // An array counts as being where its nearest antenna is.
    let distanceCm = antennas.length > 0 ? Infinity : deviceDistanceCm;
    for (const antenna of antennas) distanceCm = Math.min(distanceCm, antenna.distanceCm ?? deviceDistanceCm);
    this.mode = mode;
    this.radio = radio;
    this.distanceCm = distanceCm;
    this.isFullSize = antennas.length > 0 && antennas.every(({ fullSize }) => fullSize);
    this.gain = gain;
    this.conductedMw = conducted ? powerMw : null;
    this.availableMw = conducted
      ? powerMw
      : gain && powerMw * fromDb(Math.max(0, -lowestNetGainDbi(mode, antennas)));
    this.peakEirpMw = peakEirpMw;
    this.eirpMw = peakEirpMw === null ? null : peakEirpMw * mode.dutyCycle;
  }
}

/** In the device's order. */
export function mapModes<Result>(device: Device, make: (feeding: Feeding) => Result): Result[] {
  const antennasByName = byName(device.antennas);
  const named = (name: string): Antenna => antennasByName.get(name)!;
  const results: Result[] = [];
  for (const { name: radio, modes } of device.radios) {
    for (const mode of modes)
      results.push(
        make({ mode, radio, antennas: mode.antennas.map(named), deviceDistanceCm: device.distanceCm }),
      );
  }
  return results;
}

export const emissionsOf = (device: Device): Emission[] =>
  mapModes(device, (feeding) => new Emission(feeding));
