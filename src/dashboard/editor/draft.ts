import type { DescriptionFragment, Population, PowerKind, PowerUnit, Reflection } from '../generated/graphql';
import { tidy } from '../ui/format';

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
  cap: '',
  capForm: 'EIRP DBM',
  capClause: '',
  sar1gWKg: '',
  sar10gExtremityWKg: '',
  powerDensityMwCm2: '',
  outdated: false,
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
    name: '',
    manufacturer: '',
    model: '',
    fccId: '',
    notes: '',
    distanceCm: '20',
    population: 'GENERAL',
    reflection: 'NONE',
    antennas: [antenna],
    radios: [blankRadio('Radio 1', [antenna.key])],
    neverTogether: [],
    simultaneousSets: [],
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
    key: newKey(),
    name,
    partNumber: text(partNumber),
    cableLossDb: text(cableLossDb),
    distanceCm: text(distanceCm),
    gains: gains.map(({ lowMHz, highMHz, gainDbi }) => ({
      lowMHz: text(lowMHz),
      highMHz: text(highMHz),
      gainDbi: text(gainDbi),
    })),
  }));
  const keysOf = (items: { key: string; name: string }[], names: string[]): string[] =>
    names.map((name) => items.find((item) => item.name === name)!.key);
  const modeOf = ({ name, power, measurement, correlated, ...mode }: Mode): ModeDraft => ({
    key: newKey(),
    name,
    lowMHz: text(mode.lowMHz),
    highMHz: text(mode.highMHz),
    antennas: keysOf(antennas, mode.antennas),
    correlated,
    power: text(power.value),
    form: `${power.kind} ${power.unit}`,
    measuredAtM: text(power.measuredAtM),
    toleranceDb: text(mode.toleranceDb),
    dutyPercent: text(tidy(100 * mode.dutyCycle)),
    ...capDraft(mode.radiatedCap),
    sar1gWKg: text(measurement?.sar1gWKg),
    sar10gExtremityWKg: text(measurement?.sar10gExtremityWKg),
    powerDensityMwCm2: text(measurement?.powerDensityMwCm2),
    outdated: measurement?.outdated ?? false,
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
    name: device.name,
    manufacturer: text(device.manufacturer),
    model: text(device.model),
    fccId: text(device.fccId),
    notes: text(device.notes),
    distanceCm: text(device.distanceCm),
    population: device.population,
    reflection: device.reflection,
    antennas,
    radios,
    neverTogether: device.neverTogether.map(groupOf),
    simultaneousSets: device.simultaneousSets.map(groupOf),
  };
}
