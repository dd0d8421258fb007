import type {
  DescriptionFragment,
  DeviceInput,
  FaultFragment,
  Population,
  PowerKind,
  PowerUnit,
  Reflection,
} from '../generated/graphql';
import { parseNumber, tidy } from '../ui/format';

// A draft holds numbers as they were typed, and refers to antennas, radios and modes by key, so that renaming breaks nothing.

export type PowerForm = `${PowerKind} ${PowerUnit}`;

export interface GainDraft {
  lowMHz: string;
  highMHz: string;
  gainDbi: string;
}
export interface AntennaDraft {
  key: string;
  name: string;
  partNumber: string;
  cableLossDb: string;
  distanceCm: string;
  gains: GainDraft[];
}
export interface ModeDraft {
  key: string;
  name: string;
  lowMHz: string;
  highMHz: string;
  power: string;
  form: PowerForm;
  measuredAtM: string;
  toleranceDb: string;
  dutyPercent: string;
  antennas: string[];
  correlated: boolean;
  cap: string;
  capForm: PowerForm;
  capClause: string;
  sar1gWKg: string;
  sar10gExtremityWKg: string;
  powerDensityMwCm2: string;
  outdated: boolean;
}
export interface RadioDraft {
  key: string;
  name: string;
  maxConcurrentModes: string;
  modes: ModeDraft[];
}
export interface Draft {
  name: string;
  manufacturer: string;
  model: string;
  fccId: string;
  notes: string;
  distanceCm: string;
  population: Population;
  reflection: Reflection;
  antennas: AntennaDraft[];
  radios: RadioDraft[];
  neverTogether: string[][];
  simultaneousSets: string[][];
}

const newKey = (): string => Math.random().toString(36).slice(2);
const text = (value: string | number | null | undefined): string => String(value ?? '');

export const blankGain = (): GainDraft => ({ lowMHz: '', highMHz: '', gainDbi: '' });

export const blankAntenna = (name: string): AntennaDraft => ({
  key: newKey(),
  name,
  partNumber: '',
  cableLossDb: '0',
  distanceCm: '',
  gains: [blankGain()],
});

export const blankMode = (antennas: string[]): ModeDraft => ({
  ...{
    key: newKey(),
    name: '',
    lowMHz: '',
    highMHz: '',
    power: '',
    form: 'CONDUCTED DBM',
    measuredAtM: '',
    toleranceDb: '0',
    dutyPercent: '100',
    antennas,
    correlated: true,
  },
  ...{
    cap: '',
    capForm: 'EIRP DBM',
    capClause: '',
    sar1gWKg: '',
    sar10gExtremityWKg: '',
    powerDensityMwCm2: '',
    outdated: false,
  },
});

export const blankRadio = (name: string, antennas: string[]): RadioDraft => ({
  key: newKey(),
  name,
  maxConcurrentModes: '1',
  modes: [blankMode(antennas)],
});

export function blankDraft(): Draft {
  const antenna = blankAntenna('Main');
  return {
    ...{
      name: '',
      manufacturer: '',
      model: '',
      fccId: '',
      notes: '',
      distanceCm: '20',
      population: 'GENERAL',
      reflection: 'NONE',
    },
    ...{
      antennas: [antenna],
      radios: [blankRadio('Radio 1', [antenna.key])],
      neverTogether: [],
      simultaneousSets: [],
    },
  };
}

type Mode = DescriptionFragment['radios'][number]['modes'][number];

export const capDraft = (cap: Mode['radiatedCap']): Pick<ModeDraft, 'cap' | 'capForm' | 'capClause'> => ({
  cap: text(cap?.value),
  capForm: cap ? `${cap.kind} ${cap.unit}` : 'EIRP DBM',
  capClause: text(cap?.clause),
});

export function draftOf(device: DescriptionFragment): Draft {
  const antennas = device.antennas.map(({ name, partNumber, cableLossDb, distanceCm, gains }) => ({
    ...{
      key: newKey(),
      name,
      partNumber: text(partNumber),
      cableLossDb: text(cableLossDb),
      distanceCm: text(distanceCm),
    },
    gains: gains.map(({ lowMHz, highMHz, gainDbi }) => ({
      lowMHz: text(lowMHz),
      highMHz: text(highMHz),
      gainDbi: text(gainDbi),
    })),
  }));
  const keysOf = (items: { key: string; name: string }[], names: string[]): string[] =>
    names.map((name) => items.find((item) => item.name === name)!.key);
  const modeOf = ({ name, power, measurement, correlated, ...mode }: Mode): ModeDraft => ({
    ...{
      key: newKey(),
      name,
      lowMHz: text(mode.lowMHz),
      highMHz: text(mode.highMHz),
      antennas: keysOf(antennas, mode.antennas),
      correlated,
    },
    ...{
      power: text(power.value),
      form: `${power.kind} ${power.unit}`,
      measuredAtM: text(power.measuredAtM),
      toleranceDb: text(mode.toleranceDb),
      dutyPercent: text(tidy(100 * mode.dutyCycle)),
    },
    ...capDraft(mode.radiatedCap),
    ...{
      sar1gWKg: text(measurement?.sar1gWKg),
      sar10gExtremityWKg: text(measurement?.sar10gExtremityWKg),
      powerDensityMwCm2: text(measurement?.powerDensityMwCm2),
      outdated: measurement?.outdated ?? false,
    },
  });
  const radios = device.radios.map(({ name, maxConcurrentModes, modes }) => ({
    key: newKey(),
    name,
    maxConcurrentModes: text(maxConcurrentModes),
    modes: modes.map(modeOf),
  }));
  const modes = radios.flatMap((radio) => radio.modes);
  const groupOf = (group: DescriptionFragment['neverTogether'][number]): string[] => [
    ...keysOf(radios, group.radios),
    ...keysOf(modes, group.modes),
  ];
  return {
    ...{
      name: device.name,
      manufacturer: text(device.manufacturer),
      model: text(device.model),
      fccId: text(device.fccId),
      notes: text(device.notes),
    },
    ...{ distanceCm: text(device.distanceCm), population: device.population, reflection: device.reflection },
    ...{
      antennas,
      radios,
      neverTogether: device.neverTogether.map(groupOf),
      simultaneousSets: device.simultaneousSets.map(groupOf),
    },
  };
}

/** The API's input, with what cannot even be sent: missing numbers, and text where a number belongs. Paths are the server's. */
export function inputOf(draft: Draft): { device: DeviceInput; faults: FaultFragment[] } {
  const faults: FaultFragment[] = [];
  const fault = (code: string, path: string, message: string): void =>
    void faults.push({ code, message, field: ['device', ...path.split('.')] });
  const maybe = (typed: string, path: string): number | undefined => {
    if (typed.trim() === '') return undefined;
    if (Number.isNaN(parseNumber(typed))) fault('INVALID_VALUE', path, 'Not a number.');
    return parseNumber(typed);
  };
  const needed = (typed: string, path: string): number => {
    if (typed.trim() === '') fault('REQUIRED', path, 'Needed.');
    return maybe(typed, path) ?? NaN;
  };
  const named = (name: string, path: string): string => (
    name.trim() === '' && fault('REQUIRED', path, 'Needed.'),
    name
  );
  const namesOf = (items: { key: string; name: string }[], keys: string[]): string[] =>
    keys.flatMap((key) => items.find((item) => item.key === key)?.name ?? []);
  const split = (form: PowerForm) => ({
    kind: form.split(' ')[0] as PowerKind,
    unit: form.split(' ')[1] as PowerUnit,
  });

  const modeOf = (mode: ModeDraft, at: string) => {
    const measured = Object.fromEntries(
      (['sar1gWKg', 'sar10gExtremityWKg', 'powerDensityMwCm2'] as const).map((key) => [
        key,
        maybe(mode[key], `${at}.measurement.${key}`),
      ]),
    );
    const cap = maybe(mode.cap, `${at}.radiatedCap.value`);
    return {
      name: named(mode.name, `${at}.name`),
      lowMHz: needed(mode.lowMHz, `${at}.lowMHz`),
      highMHz: needed(mode.highMHz, `${at}.highMHz`),
      power: {
        value: needed(mode.power, `${at}.power.value`),
        ...split(mode.form),
        measuredAtM: mode.form.startsWith('FIELD')
          ? needed(mode.measuredAtM, `${at}.power.measuredAtM`)
          : undefined,
      },
      toleranceDb: maybe(mode.toleranceDb, `${at}.toleranceDb`),
      dutyCycle: tidy((maybe(mode.dutyPercent, `${at}.dutyCycle`) ?? 100) / 100),
      antennas: namesOf(draft.antennas, mode.antennas),
      correlated: mode.correlated,
      radiatedCap:
        cap === undefined
          ? undefined
          : { value: cap, ...split(mode.capForm), clause: mode.capClause || undefined },
      measurement: Object.values(measured).some((value) => value !== undefined)
        ? { ...measured, outdated: mode.outdated }
        : undefined,
    };
  };
  const radioOf = (radio: RadioDraft, r: number) => {
    const maxConcurrentModes = needed(radio.maxConcurrentModes, `radios.${r}.maxConcurrentModes`);
    if (maxConcurrentModes % 1 > 0 || Math.abs(maxConcurrentModes) > 1e6)
      fault('INVALID_VALUE', `radios.${r}.maxConcurrentModes`, 'A small whole number.');
    return {
      name: named(radio.name, `radios.${r}.name`),
      maxConcurrentModes,
      modes: radio.modes.map((mode, m) => modeOf(mode, `radios.${r}.modes.${m}`)),
    };
  };
  const antennaOf = (antenna: AntennaDraft, at: string) => ({
    name: named(antenna.name, `${at}.name`),
    partNumber: antenna.partNumber || undefined,
    cableLossDb: maybe(antenna.cableLossDb, `${at}.cableLossDb`),
    distanceCm: maybe(antenna.distanceCm, `${at}.distanceCm`),
    gains: antenna.gains.map((gain, g) => ({
      lowMHz: maybe(gain.lowMHz, `${at}.gains.${g}.lowMHz`),
      highMHz: maybe(gain.highMHz, `${at}.gains.${g}.highMHz`),
      gainDbi: needed(gain.gainDbi, `${at}.gains.${g}.gainDbi`),
    })),
  });
  const modes = draft.radios.flatMap((radio) => radio.modes);
  const groupOf = (keys: string[]) => ({ radios: namesOf(draft.radios, keys), modes: namesOf(modes, keys) });

  const device = {
    name: named(draft.name, 'name'),
    ...Object.fromEntries(
      (['manufacturer', 'model', 'fccId', 'notes'] as const).map((key) => [key, draft[key] || undefined]),
    ),
    ...{
      distanceCm: needed(draft.distanceCm, 'distanceCm'),
      population: draft.population,
      reflection: draft.reflection,
    },
    antennas: draft.antennas.map((antenna, a) => antennaOf(antenna, `antennas.${a}`)),
    radios: draft.radios.map(radioOf),
    neverTogether: draft.neverTogether.map(groupOf),
    simultaneousSets: draft.simultaneousSets.map(groupOf),
  };
  return { device, faults };
}
