import type { Assessment } from '../exposure/assessment';
import type { Device } from '../exposure/device/device';
import type { BandGainLimit, GainLimiter } from '../exposure/edges/band-gains';
import type { ModeExemption } from '../exposure/exemptions/exemption';
import { RULE_SETS } from '../exposure/rules';
import type { LimitTable } from '../exposure/rules/rule-set';
import { sum, tidy } from '../exposure/units';
import { listNames } from '../exposure/warnings';
import { figure, formula, heading, ifUsed, note, paragraph, tableOf, words, type Block } from './document';
import { placesWhere, plain, precise, rangeText, toward } from './numbers';
import type { Results } from './results';
import { conclusionOf, POPULATION_NAMES, ROUTE_NAMES, wayText } from './wording';

function limits(device: Device, { ruleSet }: Assessment): Block[] {
  const rules = RULE_SETS[ruleSet];
  const table = rules.tables[device.population];
  if (!table) return [];
  const cell =
    (column: 'e' | 'h' | 's') =>
    ({ cells }: LimitTable['rows'][number]) =>
      cells[column]?.text.replace(/\^2$/, '²').replace('f^0.5', '√f') ?? null;
  return [
    heading(2, 'Limits'),
    paragraph(
      `${table.clause}: ${POPULATION_NAMES[device.population].toLowerCase()}, averaged over ${table.averaging}. f is in MHz. Edition: ${rules.edition}.`,
    ),
    tableOf(table.rows, [
      words('Range of f (MHz)', 20, (row) => row.range),
      ifUsed(words('E (V/m)', 20, cell('e'))),
      ifUsed(words('H (A/m)', 20, cell('h'))),
      words(`S (${rules.densityUnit})`, 20, cell('s')),
    ]),
    ...(rules.fromPrimarySource
      ? []
      : [
          note(
            'These limits were taken from secondary sources. Check them against the instrument before filing.',
          ),
        ]),
  ];
}

function worstCase(results: Results): Block[] {
  const { exact, shown } = results;
  if (!shown.worstCase) return [];
  const ties = shown.worstCase.terms.filter(({ tiedWith }) => tiedWith.length > 0);
  const minDistanceCm = exact.minDistanceCm();
  const sentences = [
    `${exact.searchComplete ? 'Of all allowed combinations, the worst is' : 'The worst combination found is'} ${shown.worstCase.modes.map((mode) => mode.name).join(' + ')}.`,
    ...ties.map(
      ({ mode, tiedWith }) => `${listNames(tiedWith)} in place of "${mode.name}" gives the same sum.`,
    ),
  ];
  const distance =
    minDistanceCm === null
      ? []
      : [
          `With all antennas equally far, the worst sum reaches 1 at ${toward('up', minDistanceCm, exact.modes[0].distanceCm)} cm.`,
        ];
  if (minDistanceCm !== null && minDistanceCm < 20)
    distance.push('That figure does not permit use closer than 20 cm.');
  if (exact.modes.some((mode) => !mode.limitApplies))
    distance.unshift(
      'This sum is for information: the limits do not apply to every mode, so it does not show compliance.',
    );
  return [
    heading(2, 'Worst case'),
    paragraph(sentences.join(' ')),
    formula(results.sumText(shown.worstCase)),
    paragraph(distance.join(' ')),
  ];
}

function exemptions(assessment: Assessment): Block[] {
  const exemption = assessment.exemption();
  if (!exemption || !(exemption.decidesVerdict || exemption.exempt)) return [];
  const { terms, fractionSum, modes } = exemption;
  const routeOf = ({ name, routes, bestRoute }: ModeExemption) => {
    const used = terms.find((term) => term.mode === name)?.route ?? bestRoute ?? 'ONE_MILLIWATT';
    return routes.find(({ route, fraction }) => route === used && fraction !== null);
  };
  const places = placesWhere(4, (round) => {
    const sums =
      fractionSum === null ? [] : [round(fractionSum), tidy(sum(terms.map((term) => round(term.fraction!))))];
    return (
      sums.every((each) => each > 1 === fractionSum! > 1) &&
      modes.map(routeOf).every((route) => !route || round(route.fraction!) > 1 === route.fraction! > 1)
    );
  });
  const show = (key: 'powerMw' | 'thresholdMw' | 'fraction') => (mode: ModeExemption) => {
    const value = routeOf(mode)?.[key];
    return value == null ? null : precise(value, key === 'fraction' ? places : places - 1);
  };
  const describe = (mode: ModeExemption): string => {
    const route = routeOf(mode);
    if (route)
      return `${ROUTE_NAMES[route.route]}${route.frequencyMHz ? ` at ${route.frequencyMHz} MHz` : ''}; ${route.clause}`;
    return mode.routes.map((each) => `${ROUTE_NAMES[each.route]}: ${each.whyNot}`).join(' ');
  };
  const addition =
    terms.length > 1 ? `${terms.map((term) => precise(term.fraction ?? 0, places)).join(' + ')} = ` : '';
  return [
    heading(2, 'Exemption from routine evaluation'),
    paragraph(
      `${exemption.clause}. ${exemption.decidesVerdict ? 'An antenna is within 20 cm, so the verdict rests on this.' : 'This stands beside the result above; the limits bind all the same.'}`,
    ),
    tableOf(
      modes,
      [
        words('Mode', 22, (mode) => mode.name),
        words('Route', 56, describe),
        figure('Power (mW)', 13, show('powerMw')),
        figure('Threshold (mW)', 15, show('thresholdMw')),
        figure('Fraction', 11, show('fraction')),
      ],
      (mode) => terms.some((term) => term.mode === mode.name),
    ),
    paragraph(`The combination furthest from exemption is ${terms.map((term) => term.mode).join(' + ')}.`),
    fractionSum === null
      ? paragraph('One of its modes has no route that gives a term in the sum.')
      : formula(
          `Sum of fractions: ${addition}${precise(fractionSum, places)} ${fractionSum > 1 ? '>' : '≤'} 1`,
        ),
  ];
}

const LIMITERS: Record<GainLimiter, string> = {
  EXPOSURE_ALONE: 'Exposure, alone',
  EXPOSURE_TOGETHER: 'Exposure, together',
  RADIATED_CAP: 'Power cap',
};

function maxGains(assessment: Assessment): Block[] {
  const bands = assessment.maxGains();
  if (!bands.some(({ outcome }) => outcome === 'FOUND')) return [];
  const gain = (key: 'aloneDbi' | 'togetherDbi' | 'capDbi' | 'maxGainDbi') => (band: BandGainLimit) =>
    band[key] === null ? null : toward('down', band[key], band.gainDbi);
  const limiter = ({ outcome, limitedBy }: BandGainLimit): string =>
    ({
      FOUND: LIMITERS[limitedBy!],
      ALWAYS_PASSES: 'Nothing',
      NEVER_PASSES: 'No gain passes',
      UNDECIDED: 'Not decided',
    })[outcome];
  return [
    heading(2, 'Maximum antenna gain'),
    tableOf(bands, [
      words('Antenna', 14, (band) => band.antenna),
      figure('Band (MHz)', 15, rangeText),
      words('Modes', 27, (band) => band.modes.join(', ')),
      figure('Fitted (dBi)', 8, (band) => plain(band.gainDbi)),
      figure('Alone (dBi)', 8, gain('aloneDbi')),
      figure('Together (dBi)', 10, gain('togetherDbi')),
      ifUsed(figure('By cap (dBi)', 8, gain('capDbi'))),
      figure('Maximum (dBi)', 11, gain('maxGainDbi')),
      words('Set by', 18, limiter),
    ]),
    note(
      'Gains are before cable loss and rounded down. Each row holds with all other bands and antennas as fitted, not with all raised at once.',
    ),
  ];
}

export function ruleSetSection(number: number, device: Device, results: Results): Block[] {
  const { exact } = results;
  const rules = RULE_SETS[exact.ruleSet];
  const ways = exact.waysToPass().flatMap((way) => wayText(way) ?? []);
  const list = (title: string, items: string[]): Block[] =>
    items.length > 0 ? [heading(2, title), { kind: 'list', items }] : [];
  const overruled = results.isRoundingOverruled
    ? ' Stepwise rounding would put a figure on the wrong side of its limit, so this table is not rounded in steps.'
    : '';
  const unitNote = rules.densityUnit === 'W/m²' ? ' 1 mW/cm² is 10 W/m².' : '';
  return [
    heading(1, `${number}. ${rules.name} (${rules.market})`),
    ...limits(device, exact),
    heading(2, 'Exposure by mode'),
    results.table(),
    note(
      `Powers include tolerance, and gains are net of cable loss. Each limit is the strictest within the mode's range. Bold rows form the worst case.${unitNote}${overruled}`,
    ),
    ...worstCase(results),
    ...exemptions(exact),
    ...maxGains(exact),
    ...list(
      'Warnings',
      exact.warnings.map(({ message }) => message),
    ),
    ...list('Single changes that would pass', ways),
    heading(2, 'Conclusion'),
    { kind: 'conclusion', text: conclusionOf(exact) },
  ];
}
