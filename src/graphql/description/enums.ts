import type { Population, Power, Reflection } from '../../exposure/device/device';
import { enumOf } from '../decorators';

export const PopulationEnum = enumOf<Population>('Population', 'Who is exposed.', {
  GENERAL: 'The public, in an uncontrolled environment. Every consumer product.',
  OCCUPATIONAL: 'People exposed through their work, who know of it and can control it.',
});

export const ReflectionEnum = enumOf<Reflection>(
  'Reflection',
  'The allowance for reflected waves, from OET Bulletin 65.',
  {
    NONE: 'Free space: power density × 1.',
    GROUND: 'Ground reflection: power density × 2.56.',
    FULL: 'Total reflection: power density × 4.',
  },
);

export const PowerKindEnum = enumOf<Power['kind']>('PowerKind', 'Where a power is stated.', {
  CONDUCTED: "At the transmitter's port, before cable and antenna.",
  EIRP: 'Radiated, relative to an isotropic antenna.',
  ERP: 'Radiated, relative to a half-wave dipole: EIRP / 1.64.',
  FIELD_STRENGTH: 'Radiated, as the electric field at `measuredAtM`.',
});

export const PowerUnitEnum = enumOf<Power['unit']>('PowerUnit', 'The unit of a power.', {
  DBM: 'Decibels above 1 mW.',
  MW: 'Milliwatts.',
  W: 'Watts.',
  DBUV_PER_M: 'Decibels above 1 µV/m. Only for a field strength.',
});
