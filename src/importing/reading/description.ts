import type { Device, TransmitMode } from '../../exposure/device/device';
import { tidy, toDb } from '../../exposure/units';
import type { Quantity } from '../quantities';
import { FRACTION } from '../units';
import type { Source } from './cell';

/** What a row says besides its emission. */
export interface Description extends Pick<TransmitMode, 'radiatedCap' | 'measurement'> {
  device: Partial<Pick<Device, 'name' | 'manufacturer' | 'model' | 'fccId' | 'population' | 'reflection'>>;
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
  return cell && (choices.find(([pattern]) => pattern.test(cell.text)) ?? cell.refuse())[1];
}

/** A count such as "2", "2TX" or "2x2". */
export function readCount(source: Source, quantity: Quantity, most: number): number | undefined {
  const cell = source.cells(quantity).at(0);
  if (!cell) return undefined;
  const count = Number(/^(\d{1,4})(?:[.,]0+)? ?(?:tx|t\dr|[x×] ?\d+)?$/i.exec(cell.text)?.[1]);
  return count >= 1 && count <= most ? count : cell.refuse();
}

function readBase(source: Source, quantity: Quantity): number | undefined {
  const cell = source.cells(quantity).at(0);
  return (
    cell &&
    (cell.shape === 'n' ? cell.amount(cell.figures[0], cell.meaning.unit ?? FRACTION).base : cell.refuse())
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
  const capMw = readBase(source, 'RADIATED_CAP');
  const measured = {
    sar1gWKg: readBase(source, 'MEASURED_SAR_1G'),
    sar10gExtremityWKg: readBase(source, 'MEASURED_SAR_10G'),
    powerDensityMwCm2: readBase(source, 'MEASURED_DENSITY'),
  };
  return {
    device: {
      name: text('DEVICE'),
      manufacturer: text('MANUFACTURER'),
      model: text('MODEL'),
      fccId: text('FCC_ID'),
      population: readChoice(source, 'POPULATION', [
        [/general|uncontrolled|public/i, 'GENERAL'],
        [/occupational|controlled/i, 'OCCUPATIONAL'],
      ]),
      reflection: readChoice(source, 'REFLECTION', [
        [/^(none|no|1|free space)\b/i, 'NONE'],
        [/^(ground|yes|2[.,]56)\b/i, 'GROUND'],
        [/^(full|total|4)\b/i, 'FULL'],
      ]),
    },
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
          },
    measurement: Object.values(measured).some((value) => value !== undefined)
      ? { ...measured, outdated: false }
      : undefined,
  };
}
