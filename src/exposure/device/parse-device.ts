import { fromDb } from '../units';
import { refuseAny, userError, within, type Path, type UserError } from '../user-error';
import { RANGES, SIZES } from './bounds';
import {
  antennaSchema,
  byName,
  deviceSchema,
  modeSchema,
  modesOf,
  type Antenna,
  type Device,
  type FrequencyRange,
  type Power,
  type TransmitMode,
} from './device';
import { parserOf } from './fields';
import { gainsCover } from './gain';
import { marketsOfGrant, type Grant, type RadioModule } from './module';
import { powerToMw } from './power';
import { isSameList } from './values';

type Errors = Generator<UserError>;

/** Checks a device and fills in its defaults. Throws an `InputError` with every fault found. */
export const parseDevice: (input: unknown) => Device = parserOf(deviceSchema, (device) => [
  ...deviceErrors(device),
]);

/**
 * As `parseDevice`, for a device that a what-if has made from a valid one. Its names and rules are as they
 * were, so only its antennas and the modes that are new objects are read again.
 */
export function parseChanged(valid: Device, changed: Device): Device {
  const antennas = changed.antennas.map((antenna, a) => within(['antennas', a], () => parseAntenna(antenna)));
  const byAntennaName = byName(antennas);
  const radios = changed.radios.map((radio, r) => {
    const modes = radio.modes.map((mode, m) => {
      if (mode === valid.radios[r].modes[m]) return mode;
      const path = ['radios', r, 'modes', m];
      const parsed = within(path, () => parseMode(mode));
      refuseAny([...modeErrors(parsed, byAntennaName, path)]);
      return parsed;
    });
    return { ...radio, modes };
  });
  const whole: Device = {
    ...changed,
    antennas,
    radios,
    fccProcedure: deviceSchema.shape.fccProcedure.parse(changed.fccProcedure),
  };
  // In the schema's order, on which the fingerprint depends.
  return Object.fromEntries(
    DEVICE_KEYS.filter((key) => whole[key] !== undefined).map((key) => [key, whole[key]]),
  ) as Device;
}

const DEVICE_KEYS = Object.keys(deviceSchema.shape) as (keyof Device)[];
const parseAntenna = parserOf(antennaSchema);
const parseMode = parserOf(modeSchema);

export function* deviceErrors(device: Device): Errors {
  if (modesOf(device).length > SIZES.modes) {
    yield userError('TOO_LARGE', ['radios'], `A device may have at most ${SIZES.modes} modes.`);
    return;
  }
  const [antennaNames, radioNames, modeNames] = [new Set<string>(), new Set<string>(), new Set<string>()];
  for (const [a, antenna] of device.antennas.entries()) {
    yield* repeatErrors(antennaNames, antenna.name, ['antennas', a, 'name'], 'antenna');
    for (const [g, gain] of antenna.gains.entries()) yield* rangeErrors(gain, ['antennas', a, 'gains', g]);
  }
  const antennas = byName(device.antennas);
  for (const [r, radio] of device.radios.entries()) {
    yield* repeatErrors(radioNames, radio.name, ['radios', r, 'name'], 'radio');
    if (radio.module) yield* moduleErrors(radio.module, ['radios', r, 'module']);
    for (let m = 0; m < radio.modes.length; m++) {
      const mode = radio.modes[m];
      const path = ['radios', r, 'modes', m];
      if (modeNames.has(mode.name)) yield repeatedName([...path, 'name'], 'mode', mode.name);
      modeNames.add(mode.name);
      yield* modeErrors(mode, antennas, path);
    }
  }
  yield* groupErrors(device, radioNames);
  yield* doubtErrors(device);
}

function* moduleErrors({ modes = [], grant }: RadioModule, path: Path): Errors {
  for (const [m, mode] of modes.entries()) yield* rangeErrors(mode, [...path, 'modes', m]);
  if (grant) yield* grantErrors(grant, [...path, 'grant']);
}

export function* grantErrors(grant: Grant, path: Path): Errors {
  for (const [g, row] of grant.gains.entries()) {
    const at = [...path, 'gains', g];
    yield* rangeErrors(row, at);
    if ((row.maxGainDbi ?? row.maxGainTogetherDbi) === undefined)
      yield userError('REQUIRED', [...at, 'maxGainDbi'], 'Give the permitted gain, alone or together.');
    // Such a row would be held nowhere, and nobody would notice.
    const foreign = row.markets?.find((market) => !marketsOfGrant(grant).includes(market));
    if (foreign)
      yield userError(
        'INVALID_VALUE',
        [...at, 'markets'],
        `The grant does not hold for ${foreign}. Add it to the grant's markets.`,
      );
  }
}

function* doubtErrors({ doubts = [] }: Device): Errors {
  const ids = new Set<string>();
  for (const [d, { id, effects }] of doubts.entries()) {
    yield* repeatErrors(ids, id, ['doubts', d, 'id'], 'doubt');
    for (const [e, effect] of effects.entries()) {
      const path = ['doubts', d, 'effects', e];
      yield* rangeErrors(effect, path);
      if (effect.lowMHz !== undefined && effect.eirpDbm === undefined)
        yield userError('REQUIRED', [...path, 'eirpDbm'], 'A transmitter of its own needs an EIRP.');
    }
  }
}

const repeatedName = (path: Path, kind: string, name: string): UserError =>
  userError('DUPLICATE_NAME', path, `The ${kind} "${name}" is named twice.`);

function* repeatErrors(seen: Set<string>, name: string, path: Path, kind: string): Errors {
  if (seen.has(name)) yield repeatedName(path, kind, name);
  seen.add(name);
}

export const unknownName = (path: Path, kind: string, name: string): UserError =>
  userError('UNKNOWN_NAME', path, `The device has no ${kind} named ${JSON.stringify(name)}.`);

export function* rangeErrors({ lowMHz, highMHz }: Partial<FrequencyRange>, path: Path): Errors {
  if (lowMHz === undefined || highMHz === undefined) {
    if (lowMHz === highMHz) return;
    yield userError(
      'REQUIRED',
      [...path, lowMHz === undefined ? 'lowMHz' : 'highMHz'],
      'Give both ends of the range, or neither.',
    );
  } else if (highMHz < lowMHz) {
    yield userError(
      'OUT_OF_RANGE',
      [...path, 'highMHz'],
      `The range is reversed: ${highMHz} MHz is below ${lowMHz} MHz.`,
    );
  }
}

const [LEAST_MW, MOST_MW] = RANGES.powerDbm.map(fromDb);

export function* powerErrors(power: Power, path: Path): Errors {
  const isField = power.kind === 'FIELD_STRENGTH';
  if (isField !== (power.unit === 'DBUV_PER_M')) {
    yield userError(
      'INVALID_VALUE',
      [...path, 'unit'],
      'FIELD_STRENGTH and the unit DBUV_PER_M go only with each other.',
    );
  } else if (isField && power.measuredAtM === undefined) {
    yield userError(
      'REQUIRED',
      [...path, 'measuredAtM'],
      'A field strength needs the distance in metres at which it was measured.',
    );
  } else if (!isField && power.measuredAtM !== undefined) {
    yield userError(
      'INVALID_VALUE',
      [...path, 'measuredAtM'],
      'Only a field strength has a measuring distance.',
    );
  } else {
    const [leastDbm, mostDbm] = RANGES.powerDbm;
    const powerMw = powerToMw(power);
    if (powerMw >= LEAST_MW && powerMw <= MOST_MW) return;
    yield userError(
      'OUT_OF_RANGE',
      [...path, 'value'],
      `Must be above 0 mW and come to between ${leastDbm} and ${mostDbm} dBm; ${power.value} ${power.unit} does not.`,
    );
  }
}

function* modeErrors(mode: TransmitMode, antennas: Map<string, Antenna>, path: Path): Errors {
  if (mode.highMHz < mode.lowMHz) yield* rangeErrors(mode, path);
  yield* powerErrors(mode.power, [...path, 'power']);
  if (mode.power.kind === 'CONDUCTED' && mode.antennas.length === 0 && !mode.gainUnknown) {
    yield userError(
      'REQUIRED',
      [...path, 'antennas'],
      `"${mode.name}" has conducted power, so it needs an antenna, unless its gain is described as unknown.`,
    );
  }
  const fieldOf = (a: number): Path => [...path, 'antennas', a];
  for (let a = 0; a < mode.antennas.length; a++) {
    const name = mode.antennas[a];
    const antenna = antennas.get(name);
    if (mode.antennas.indexOf(name) < a) yield repeatedName(fieldOf(a), 'antenna', name);
    if (!antenna) yield unknownName(fieldOf(a), 'antenna', name);
    else if (mode.lowMHz <= mode.highMHz && !gainsCover(antenna.gains, mode)) {
      yield userError(
        'NO_GAIN_FOR_BAND',
        fieldOf(a),
        `The gains of "${name}" do not cover ${mode.lowMHz}–${mode.highMHz} MHz, the range of "${mode.name}".`,
      );
    }
  }
  const { radiatedCap, measurement } = mode;
  if (radiatedCap?.kind === 'EIRP' || radiatedCap?.kind === 'ERP') {
    yield* powerErrors(radiatedCap, [...path, 'radiatedCap']);
  } else if (radiatedCap) {
    yield userError('INVALID_VALUE', [...path, 'radiatedCap', 'kind'], 'A cap is an EIRP or an ERP.');
  }
  if (
    measurement &&
    (measurement.sar1gWKg ??
      measurement.sar10gWKg ??
      measurement.sar10gExtremityWKg ??
      measurement.powerDensityMwCm2) === undefined
  ) {
    yield userError('REQUIRED', [...path, 'measurement'], 'Give a SAR or a power density.');
  }
}

/** Whether each name is known, and is there once. */
function areSound(names: string[], known: { has(name: string): boolean }): boolean {
  for (let n = 0; n < names.length; n++) {
    if (!known.has(names[n])) return false;
    for (let other = 0; other < n; other++) if (names[other] === names[n]) return false;
  }
  return true;
}

const MOST_COMPARED_IN_PAIRS = 24;

function* groupErrors(device: Device, radioNames: Set<string>): Errors {
  if (device.neverTogether.length + device.simultaneousSets.length === 0) return;
  const radioOfMode = new Map<string, string>();
  for (const radio of device.radios) for (const mode of radio.modes) radioOfMode.set(mode.name, radio.name);
  for (const rule of ['neverTogether', 'simultaneousSets'] as const) {
    const exclusive = rule === 'neverTogether';
    let soundRadios: string[] = [];
    for (let g = 0; g < device[rule].length; g++) {
      const group = device[rule][g];
      if (group.radios.length + group.modes.length < (exclusive ? 2 : 1)) {
        yield userError(
          'REQUIRED',
          [rule, g],
          `List at least ${exclusive ? 'two radios or modes' : 'one radio or mode'}.`,
        );
      }
      // Hundreds of sound sets should cost no more than this.
      const isShort = !exclusive && group.radios.length + group.modes.length <= MOST_COMPARED_IN_PAIRS;
      if (isShort && (isSameList(group.radios, soundRadios) || areSound(group.radios, radioNames))) {
        soundRadios = group.radios;
        if (areSound(group.modes, radioOfMode)) continue;
      }
      const radios = new Set<string>();
      const modes = new Set<string>();
      for (const [r, name] of group.radios.entries()) {
        yield* repeatErrors(radios, name, [rule, g, 'radios', r], 'radio');
        if (!radioNames.has(name)) yield unknownName([rule, g, 'radios', r], 'radio', name);
      }
      for (const [m, name] of group.modes.entries()) {
        const [radio, field] = [radioOfMode.get(name), [rule, g, 'modes', m]];
        yield* repeatErrors(modes, name, field, 'mode');
        if (radio === undefined) yield unknownName(field, 'mode', name);
        // Read literally, this would silence the mode, and its exposure would go uncounted.
        else if (exclusive && radios.has(radio)) {
          yield userError(
            'INVALID_VALUE',
            field,
            `"${name}" cannot exclude its own radio, "${radio}". List one of the two.`,
          );
        }
      }
    }
  }
}
