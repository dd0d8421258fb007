import type { OutcomeFragment, RuleSet, Verdict } from '../generated/graphql';

export const MARKETS: Record<RuleSet, { short: string; long: string }> = {
  FCC: { short: 'FCC', long: 'United States' },
  ISED: { short: 'ISED', long: 'Canada' },
  EU: { short: 'EU', long: 'European Union' },
  ICNIRP_2020: { short: 'ICNIRP', long: 'ICNIRP 2020' },
};

export const RULE_SETS = Object.keys(MARKETS) as RuleSet[];

export const VERDICTS: Record<Verdict, string> = {
  COMPLIANT: 'Compliant',
  EXEMPT: 'Exempt',
  NEEDS_EVALUATION: 'Needs evaluation',
  NON_COMPLIANT: 'Not compliant',
};

export const NONE = '–';

const withMinus = (text: string): string => text.replace(/^-(?=.*[1-9])/, '−').replace(/^-/, '');

export const tidy = (value: number): number => Number(value.toPrecision(12));

export const fixed = (value: number | null | undefined, places = 2): string =>
  value == null ? NONE : withMinus(value.toFixed(places));

/** A small value keeps three digits. */
export const precise = (value: number | null | undefined, places = 4): string =>
  value != null && value > 0 && value < 10 ** (1 - places)
    ? value < 1e-4
      ? value.toExponential(2)
      : value.toPrecision(3)
    : fixed(value, places);

/** With as many places as it takes to stay on its own side of 1. */
export const ratio = (value: number | null | undefined): string =>
  precise(
    value,
    value == null
      ? 4
      : ([4, 6, 9, 12].find((places) => Number(value.toFixed(places)) > 1 === value > 1) ?? 16),
  );

/** An allowance is never rounded up. */
export const floored = (value: number): number => Math.floor(tidy(value * 100)) / 100;

export const ceiled = (value: number): number => -floored(-value);

export const allowance = (value: number | null | undefined): string =>
  value == null ? NONE : fixed(floored(value));

export const signed = (value: number, unit = 'dB'): string =>
  `${value > 0 ? '+' : ''}${fixed(value)} ${unit}`;

export const margin = (marginDb: number | null | undefined): string =>
  marginDb == null ? NONE : signed(floored(marginDb));

export const range = ({ lowMHz, highMHz }: { lowMHz: number; highMHz: number }): string =>
  lowMHz === highMHz ? `${lowMHz}` : `${lowMHz}–${highMHz}`;

export const counted = (count: number, noun: string): string =>
  `${count.toLocaleString('en')} ${noun}${count === 1 ? '' : 's'}`;

export const moment = (iso: string): string =>
  new Date(iso).toLocaleString(undefined, { dateStyle: 'medium', timeStyle: 'short' });

/** Takes a decimal comma too, except before three digits, where it may mean thousands. NaN for anything else. */
export function parseNumber(text: string): number {
  const plain = text.trim().replace('−', '-');
  if (/^[1-9]\d{0,2},\d{3}$/.test(plain)) return NaN;
  return /^[-+]?(\d+[.,]?\d*|[.,]\d+)(e[-+]?\d{1,2})?$/i.test(plain) ? Number(plain.replace(',', '.')) : NaN;
}

const REASONS: Record<string, string> = {
  POPULATION_NOT_COVERED: 'No limits for this population.',
  OUTSIDE_TABLE: 'A frequency is outside the table.',
  NOT_EXEMPT: 'Under 20 cm, and not exempt.',
  MEASURED_ABOVE_LIMIT: 'Measurements exceed the limit.',
  TOO_CLOSE: 'Under 20 cm, where these limits do not apply.',
  SEARCH_INCOMPLETE: 'The search ran out of budget.',
};

/** Otherwise a sum of ratios, above 1 or below, says nothing about the verdict. */
export const restsOnLimits = (verdict: Verdict): boolean =>
  verdict === 'COMPLIANT' || verdict === 'NON_COMPLIANT';

export function reasonOf({ verdict, worstCase, warnings }: OutcomeFragment): string {
  if (verdict === 'EXEMPT') return 'Under 20 cm, and an exemption covers it.';
  if (verdict === 'NEEDS_EVALUATION')
    return (
      Object.entries(REASONS).find(([code]) => warnings.some((warning) => warning.code === code))?.[1] ?? ''
    );
  return `The worst sum, ${ratio(worstCase?.ratioSum)}, is ${verdict === 'COMPLIANT' ? 'within' : 'above'} the limit of 1.`;
}
