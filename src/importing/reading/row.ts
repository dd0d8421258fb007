import type { FrequencyRange } from '../../exposure/device/device';
import { tidy, toDb } from '../../exposure/units';
import { allOf } from '../../exposure/user-error';
import { type Printed } from './printed';
import type { Place } from '../log';
import type { Trait } from '../vocabulary/headings';
import { POWERS, type Quantity } from '../vocabulary/quantities';
import { verdictWord } from '../vocabulary/sentences';
import { type Guess, type Source } from './cell';
import { readDescription, type Description } from './description';
import { readDistanceCm } from './distance';
import { readDutyCycle } from './duty';
import { readFrequency } from './frequency';
import { readGain, readLosses } from './gain';
import { withMissingGain } from './missing-gain';
import { conductedCells, readStatements, readToleranceDb } from './power';
import { type Conversion } from './statements';
import { type Emission, readEmission } from './emission';

export interface PrintedVerdict extends Pick<Printed, 'heading' | 'place' | 'meaning'> {
  text: string;
  isPass: boolean;
}

/** One mode as a table gives it. */
export interface Row extends FrequencyRange, Emission, Description {
  place: Place;
  title?: string;
  caption?: string;
  /** Whether a printed result agrees with this reading. */
  isBorneOut?: boolean;
  guesses?: Guess[];
  /** A printed "Pass" or "Fail". */
  verdicts: PrintedVerdict[];
  isDistanceAssumed: boolean;
  /** Whether its table prints no frequency, so that rows with the same one may still be channels. */
  isBandInferred: boolean;
  /** Whether its headings say that its power is a tune-up maximum. */
  includesTolerance: boolean;
  /** Whether it has a count of antennas, a directional or an array gain. */
  countsChains: boolean;
  /** Whether its headings say that its power is that of one chain. */
  isPerChain: boolean;
  isGainInDbd: boolean;
  distanceCm: number;
  conversions: Conversion[];
  /** The results that the table prints for it. */
  printed: Printed[];
}

export function readRow(source: Source, distancesInHeadingsCm: readonly number[]): Row {
  const [range, distanceCm, description, emission] = allOf(
    () => readFrequency(source),
    () => readDistanceCm(source, distancesInHeadingsCm),
    () => readDescription(source),
    () => {
      const [toleranceDb, dutyCycle, lossesDb] = allOf(
        () => readToleranceDb(source),
        () => readDutyCycle(source),
        () => readLosses(source),
      );
      const [gain] = allOf(
        () => readGain(source, lossesDb),
        // Only for its errors: a power that goes unused has to stay in the ledger.
        () => readStatements(conductedCells(source.unrecorded())),
      );
      const read = readEmission(
        source,
        { toleranceDb, dutyCycle, lossDb: lossesDb[0] },
        withMissingGain(source, gain),
      );
      return {
        ...read,
        gainUnknown: gain.isUnknown ?? read.gainUnknown,
        conversions: [...gain.conversions, ...read.conversions],
      };
    },
  );
  const verdicts = source.cells('VERDICT').flatMap((cell) => {
    const isPass = verdictWord(cell.text);
    if (isPass === undefined) return [];
    cell.tick();
    return {
      isPass,
      text: cell.text,
      heading: cell.column.heading,
      place: cell.place,
      meaning: cell.meaning,
    };
  });
  const measuredAtCm = source.cells('MEASURED_DENSITY').at(0)?.meaning.atCm ?? 0;
  if (measuredAtCm > distanceCm) {
    source.assume(
      'MEASURED_FURTHER_AWAY',
      'The density was measured further away than a person comes, so it earns no pass.',
      source.place,
    );
    description.measurement = {
      ...description.measurement,
      outdated: true,
      riseDb: tidy(2 * toDb(measuredAtCm / distanceCm)),
    };
  }
  const isDistanceAssumed = source.cells('DISTANCE').length + distancesInHeadingsCm.length === 0;
  const hasTrait = (quantity: Quantity, trait: Trait): boolean =>
    source.cells(quantity).some(({ meaning }) => meaning.traits.has(trait));
  const includesTolerance = POWERS.some((quantity) => hasTrait(quantity, 'withTolerance'));
  const countsChains =
    hasTrait('GAIN', 'directional') ||
    source.cells('ARRAY_GAIN').length + source.cells('ANTENNA_COUNT').length > 0;
  return {
    place: source.place,
    distanceCm,
    isDistanceAssumed,
    isBandInferred: source.cells('FREQUENCY').every(({ column }) => column.isDerived),
    includesTolerance,
    countsChains,
    isPerChain: hasTrait('CONDUCTED_POWER', 'perChain'),
    isGainInDbd: source
      .cells('GAIN')
      .some(({ figures, meaning }) => (figures.at(0)?.unit ?? meaning.unit)?.symbol === 'dBd'),
    verdicts,
    ...range,
    ...description,
    ...emission,
  };
}
