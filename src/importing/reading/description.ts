import type { Device, TransmitMode } from '../../exposure/device/device';
import { tidy, toDb } from '../../exposure/units';
import type { Quantity } from '../vocabulary/quantities';
import { POPULATION_WORDS } from '../vocabulary/headings';
import { FRACTION } from '../vocabulary/units';
import type { Cell, Source } from './cell';
import { readMarkets } from './markets';

/** What a row says besides its emission. */
export interface Description extends Pick<
  TransmitMode,
  'radiatedCap' | 'measurement' | 'markets' | 'notUnii' | 'isedSarThreshold'
> {
  device: Partial<
    Pick<
      Device,
      | 'name'
      | 'manufacturer'
      | 'model'
      | 'fccId'
      | 'population'
      | 'reflection'
      | 'markets'
      | 'fccProcedure'
      | 'bodyPart'
    >
  >;
  /** Whether its table has a column for them, so that none means all. */
  saysMarkets: boolean;
  fullSize?: boolean;
  radio?: string;
  name?: string;
  channel?: string;
  antenna?: string;
  partNumber?: string;
  maxConcurrentModes?: number;
  /** Labels that rows share. "G1 (radio)" puts the row's whole radio in the group. */
  neverTogether: string[];
  simultaneousSets: string[];
}

export function readChoice<Value>(
  source: Source,
  quantity: Quantity,
  choices: [RegExp, Value][],
): Value | undefined {
  const cell = source.cells(quantity).at(0);
  cell?.tick();
  return cell && (choices.find(([pattern]) => pattern.test(cell.text)) ?? cell.refuse())[1];
}

/** A count such as "2", "2TX" or "2x2". */
export function readCount(source: Source, quantity: Quantity, most: number): number | undefined {
  const cell = source.cells(quantity).at(0);
  if (!cell) return undefined;
  cell.tick();
  const count = Number(/^(\d{1,4})(?:[.,]0+)? ?(?:tx|t\dr|[x×] ?\d+)?$/i.exec(cell.text)?.[1]);
  return count >= 1 && count <= most ? count : cell.refuse();
}

/** Of several columns, the highest. */
function readBase(source: Source, quantity: Quantity): number | undefined {
  const values = source
    .cells(quantity)
    .map((cell) =>
      cell.shape === 'n' ? cell.amount(cell.figures[0], cell.meaning.unit ?? FRACTION).base : cell.refuse(),
    );
  return values.length > 0 ? Math.max(...values) : undefined;
}

/** A SAR over 10 g is of a limb only if the heading or the device says so. Otherwise it is held to the head's limit. */
function readMeasurement(source: Source, isForLimbs: boolean): Description['measurement'] {
  const namesLimb = ({ column, meaning }: Cell): boolean =>
    meaning.isGiven === true || /extremit|limb|hand|wrist/i.test(column.heading);
  const isOfLimb = isForLimbs || source.cells('MEASURED_SAR_10G').every(namesLimb);
  const over10g = readBase(source, 'MEASURED_SAR_10G');
  const ofBody = [readBase(source, 'MEASURED_SAR_10G_BODY'), isOfLimb ? undefined : over10g].filter(
    (each) => each !== undefined,
  );
  const measured = {
    sar1gWKg: readBase(source, 'MEASURED_SAR_1G'),
    sar10gWKg: ofBody.length > 0 ? Math.max(...ofBody) : undefined,
    sar10gExtremityWKg: isOfLimb ? over10g : undefined,
    powerDensityMwCm2: readBase(source, 'MEASURED_DENSITY'),
  };
  if (Object.values(measured).every((value) => value === undefined)) return undefined;
  const riseDb = readBase(source, 'OUTDATED_BY');
  return { ...measured, outdated: riseDb !== undefined, riseDb };
}

function readDeclaredThreshold(source: Source): Description['isedSarThreshold'] {
  const thresholdMw = readBase(source, 'DECLARED_THRESHOLD');
  if (thresholdMw === undefined) return undefined;
  const distanceCm = readBase(source, 'DECLARED_DISTANCE');
  return distanceCm === undefined
    ? source
        .cells('DECLARED_THRESHOLD')[0]
        .refuse('needs the distance that it was read for, under "ISED declared for".', 'REQUIRED')
    : { thresholdMw: tidy(thresholdMw), distanceCm: tidy(distanceCm) };
}

/** The heading or the row's own words must name a limb, and the row no other part. */
function isLimitForLimbs(limit: Cell): boolean {
  const words = [...limit.beside('IGNORE'), ...limit.beside('MODE')].join(' | ');
  return (
    limit.figures[0].value === 7.5 &&
    /extremit|limb|10 ?-?g|wrist|hand/i.test(`${limit.column.heading} | ${words}`) &&
    !/\b(head|ear|face|mouth|body|trunk|torso|chest|1 ?-?g)\b/i.test(words)
  );
}

export function readDescription(source: Source): Description {
  const text = (quantity: Quantity): string | undefined => source.cells(quantity).at(0)?.text;
  const labels = (quantity: Quantity): string[] =>
    text(quantity)
      ?.split(/ ?[;,] ?/)
      .filter(Boolean) ?? [];
  const names = (areWeak: boolean): string | undefined =>
    [
      ...new Set(
        source
          .cells('MODE')
          .filter(({ meaning }) => meaning.isWeak === areWeak)
          .map((cell) => cell.text),
      ),
    ].join(' ') || undefined;
  // Each of these relaxes a limit, so only its plain wording counts.
  const says = (quantity: Quantity, wording: RegExp): boolean => wording.test(text(quantity) ?? '');
  const capMw = readBase(source, 'RADIATED_CAP');
  const exclusionLimit = readBase(source, 'EXCLUSION_LIMIT');
  const isExclusion = exclusionLimit !== undefined || source.cells('EXCLUSION_VALUE').length > 0;
  const limitsForLimbs = source.cells('EXCLUSION_LIMIT').map(isLimitForLimbs);
  const isForLimbs =
    says('BODY_PART', /^(limbs?|extremit(y|ies))( only)?$/i) ||
    (limitsForLimbs.length > 0 && !limitsForLimbs.includes(false));
  // An empty cell does not take a lenient population from another row.
  const emptyPopulation = source.emptyCell(['POPULATION']) && 'GENERAL';
  return {
    device: {
      name: text('DEVICE'),
      manufacturer: text('MANUFACTURER'),
      model: text('MODEL'),
      fccId: text('FCC_ID'),
      population:
        readChoice(
          source,
          'POPULATION',
          POPULATION_WORDS.map(([population, words]) => [words, population]),
        ) ?? emptyPopulation,
      reflection: readChoice(source, 'REFLECTION', [
        [/^(none|no|1|free space)\b/i, 'NONE'],
        [/^(ground|yes|2[.,]56)\b/i, 'GROUND'],
        [/^(full|total|4)\b/i, 'FULL'],
      ]),
      markets: readMarkets(source, 'SOLD_IN'),
      fccProcedure:
        isExclusion || says('FCC_PROCEDURE', /^(kdb[ _]?)?447498[ _]?(d01[ _]?)?v0?6$/i)
          ? 'KDB_447498_V06'
          : says('FCC_PROCEDURE', /2021/)
            ? 'RULES_2021'
            : undefined,
      bodyPart: isForLimbs ? 'LIMBS' : undefined,
    },
    markets: readMarkets(source, 'MARKETS'),
    saysMarkets: source.emptyCell(['MARKETS']) !== undefined,
    fullSize: says('FULL_SIZE', /^(yes|true)$/i) || undefined,
    notUnii: says('UNII', /^(no|false)$/i) || undefined,
    isedSarThreshold: readDeclaredThreshold(source),
    radio: text('RADIO'),
    name: names(false),
    channel: names(true),
    antenna: text('ANTENNA'),
    partNumber: text('PART_NUMBER'),
    maxConcurrentModes: readCount(source, 'CONCURRENT_MODES', 1000),
    neverTogether: labels('NEVER_TOGETHER'),
    simultaneousSets: labels('SIMULTANEOUS_SETS'),
    radiatedCap:
      capMw === undefined
        ? undefined
        : {
            value: tidy(toDb(capMw)),
            unit: 'DBM',
            kind: /\berp\b/i.test(source.cells('RADIATED_CAP')[0].column.heading) ? 'ERP' : 'EIRP',
            markets: readMarkets(source, 'CAP_MARKETS'),
          },
    measurement: readMeasurement(source, isForLimbs),
  };
}
