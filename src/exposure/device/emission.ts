import { fromDb } from '../units';
import { byName, type Antenna, type Device, type TransmitMode } from './device';
import { antennaGainDbi, directionalGainDbi } from './gain';
import { powerToMw } from './power';

export type GainMethod = 'SINGLE_ANTENNA' | 'MIMO_CORRELATED' | 'MIMO_UNCORRELATED';

/** What one mode sends out, and from how far, whatever the rule set. Powers include tolerance. */
export interface Emission {
  mode: TransmitMode;
  radio: string;
  distanceCm: number;
  /** Null where the mode names no antenna. */
  gain: { method: GainMethod; antennaDbi: number; netDbi: number } | null;
  /** While transmitting. Null where only a radiated power is known. */
  conductedMw: number | null;
  /** While transmitting. */
  peakEirpMw: number;
  /** Averaged over the duty cycle. */
  eirpMw: number;
}

function gainOf(mode: TransmitMode, antennas: Antenna[]): Emission['gain'] {
  if (antennas.length === 0) return null;
  const gainsDbi = antennas.map((antenna) => antennaGainDbi(antenna, mode));
  const netGainsDbi = antennas.map((antenna, a) => gainsDbi[a] - antenna.cableLossDb);
  const mimoMethod = mode.correlated ? 'MIMO_CORRELATED' : 'MIMO_UNCORRELATED';
  return {
    method: antennas.length === 1 ? 'SINGLE_ANTENNA' : mimoMethod,
    antennaDbi: directionalGainDbi(gainsDbi, mode.correlated),
    netDbi: directionalGainDbi(netGainsDbi, mode.correlated),
  };
}

export function emissionsOf(device: Device): Emission[] {
  const antennasByName = byName(device.antennas);
  const emissions: Emission[] = [];
  for (const radio of device.radios) {
    for (const mode of radio.modes) {
      const antennas = mode.antennas.map((name) => antennasByName.get(name)!);
      const gain = gainOf(mode, antennas);
      const powerMw = powerToMw(mode.power) * fromDb(mode.toleranceDb);
      const conducted = mode.power.kind === 'CONDUCTED';
      const peakEirpMw = conducted ? powerMw * fromDb(gain!.netDbi) : powerMw;
      // An array counts as being where its nearest antenna is.
      const distancesCm = antennas.map((antenna) => antenna.distanceCm ?? device.distanceCm);
      emissions.push({
        mode,
        radio: radio.name,
        distanceCm: gain ? Math.min(...distancesCm) : device.distanceCm,
        gain,
        conductedMw: conducted ? powerMw : null,
        peakEirpMw,
        eirpMw: peakEirpMw * mode.dutyCycle,
      });
    }
  }
  return emissions;
}
