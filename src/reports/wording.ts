import type { Assessment } from '../exposure/assessment';
import type { Device, Power } from '../exposure/device/device';
import type { WayToPass } from '../exposure/edges/ways-to-pass';
import type { ExemptionRoute } from '../exposure/exemptions/route';
import type { Verdict } from '../exposure/judge';
import { RULE_SETS } from '../exposure/rules';
import { plain, toward } from './numbers';

export const VERDICT_NAMES: Record<Verdict, string> = {
  COMPLIANT: 'Compliant',
  NON_COMPLIANT: 'Not compliant',
  EXEMPT: 'Exempt',
  NEEDS_EVALUATION: 'Needs evaluation',
};

export const ROUTE_NAMES: Record<ExemptionRoute, string> = {
  ONE_MILLIWATT: '1 mW',
  SAR_BASED: 'SAR-based Pth',
  ERP_TABLE: 'ERP table',
  EVALUATED: 'Measured',
  ISED_EIRP: 'EIRP',
};

export const POPULATION_NAMES: Record<Device['population'], string> = {
  GENERAL: 'General population',
  OCCUPATIONAL: 'Occupational',
};

export const REFLECTION_NAMES: Record<Device['reflection'], string> = {
  NONE: 'None',
  GROUND: 'Ground',
  FULL: 'Full',
};

const UNIT_NAMES: Record<Power['unit'], string> = { DBM: 'dBm', MW: 'mW', W: 'W', DBUV_PER_M: 'dBµV/m' };

export const powerText = ({ value, unit, measuredAtM }: Power): string =>
  `${plain(value)} ${UNIT_NAMES[unit]}${measuredAtM ? ` @ ${measuredAtM} m` : ''}`;

export const marginText = (marginDb: number): string => `${toward('down', marginDb, 0)} dB`;

export function conclusionOf({ verdict, ruleSet, marginDb }: Assessment): string {
  const { name } = RULE_SETS[ruleSet];
  const sentences: Record<Verdict, () => string> = {
    COMPLIANT: () =>
      `At the stated separation, no allowed combination exceeds the limits of ${name}. The margin is ${marginText(marginDb!)}.`,
    NON_COMPLIANT: () =>
      `At the stated separation, the worst combination exceeds the limits of ${name} by ${toward('up', -marginDb!, 0)} dB.`,
    EXEMPT: () =>
      `Every allowed combination is exempt from routine evaluation under ${RULE_SETS[ruleSet].exemption!.clause}. The margin is ${marginText(marginDb!)}.`,
    NEEDS_EVALUATION: () =>
      `This calculation does not show compliance with ${name}. The warnings give the reason.`,
  };
  return `${VERDICT_NAMES[verdict]}. ${sentences[verdict]()}`;
}

/** Rounded so that the figure, as printed, passes. Null where there is no such way. */
export function wayText({ kind, subject, distanceCm, deltaDb }: WayToPass): string | null {
  if (distanceCm !== null) return `Keep every antenna at least ${toward('up', distanceCm, 0)} cm away.`;
  if (deltaDb === null) return null;
  return `Lower ${kind === 'ANTENNA_GAIN' ? 'every gain of the antenna' : 'every power of the radio'} "${subject}" by ${toward('up', -deltaDb, 0)} dB.`;
}
