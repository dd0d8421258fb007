import type { FrequencyRange } from '../../exposure/device/device';
import { tidy } from '../../exposure/units';
import { subjectOfEntry, type Entry } from '../ledger/scan';
import type { Log } from '../log';
import { recognise } from '../vocabulary/headings';
import { isRuleTable, NAMES_INPUT, RULE_POWERS_MW, setsOutRule } from '../vocabulary/sentences';
import { isAbout } from '../vocabulary/subjects';
import { bandNamedIn, frequencyColumn, SEVERAL_BANDS } from './band-names';
import { joinedColumn } from './joined-values';
import { distinct, type Table } from './table';

const MOST_BANDS = 6;
/** Where the rows of the rules' own tables begin and end. */
const RULE_EDGES_MHZ = [0.1, 0.3, 1.34, 3, 10, 30, 100, 300, 400, 1500, 2000, 6000, 10_000, 100_000, 300_000];

/** A sentence on the rule may say what the product's power is, too. */
const statesPower = ({ unit, value, lead }: Entry): boolean =>
  unit?.dimension === 'power' &&
  /\b(power|e\.?i?\.?r\.?p)\b[^,;]{0,40}(\bis|[:=]) ?$/.test(lead) &&
  !RULE_POWERS_MW.some((mw) => Math.abs(unit.toBase(value) / mw - 1) < 0.01);

const isOfProduct = (entry: Entry): boolean =>
  (!setsOutRule(entry.sentence) || statesPower(entry)) && !isRuleTable(entry.headings, entry.caption);

const wordsOf = ({ label, lead, trail }: Entry): string =>
  `${label} ${lead.slice(-60)} ${trail}`.toLowerCase();

/** "8 dBm (6.3 mW) e.i.r.p." */
const NAMED_AFTER = /^( ?\([^()]*)?\)? e\.?i?\.?r\.?p\b/;

const isRadiated = (entry: Entry): boolean =>
  /\be\.?i?\.?r\.?p\b|radiated/i.test(
    `${wordsOf(entry)} ${entry.sentence.length < 100 ? entry.sentence : (NAMED_AFTER.exec(entry.after)?.[0] ?? '')}`,
  );

/** Technologies that share a band, and each have a power, are a mode each. Otherwise the band is one, without a name. */
function namesIn(band: FrequencyRange, powers: Entry[]): string[] {
  const names = distinct(
    powers
      .map(subjectOfEntry)
      .filter((subject) => isAbout(subject, { technologies: [], bands: [band] }))
      .flatMap(({ technologies }) => technologies),
  );
  return names.length > 1 ? names : [''];
}

/** A calculation that has no table, as a mode for each band that it names, with the highest power about that band. */
export function tableOfProse(figures: Entry[], text: string, log: Log): Table | undefined {
  const own = figures.filter(isOfProduct);
  const bands: { first: Entry; lowMHz: number; highMHz: number }[] = [];
  const frequencies = own
    .filter((entry) => entry.unit?.dimension === 'frequency' && !/bandwidth|spacing/.test(wordsOf(entry)))
    .map((entry) => ({ entry, mhz: tidy(entry.unit!.toBase(entry.value)) }))
    .filter(({ mhz }) => mhz > 0 && !RULE_EDGES_MHZ.includes(mhz));
  for (const { entry, mhz } of frequencies.sort((a, b) => a.mhz - b.mhz)) {
    const last = bands.at(-1);
    if (last && mhz / last.lowMHz < SEVERAL_BANDS) last.highMHz = mhz;
    else bands.push({ first: entry, lowMHz: mhz, highMHz: mhz });
  }
  const named = bands.length === 0 && own.length > 0 ? bandNamedIn(text, own[0].place, log) : undefined;
  if (named) bands.push({ ...named, first: own[0] });
  if (bands.length === 0 || bands.length > MOST_BANDS) return undefined;

  const powers = own.filter(
    (entry) =>
      entry.unit?.dimension === 'power' &&
      !/([<≤]|\b(below|(less|lower) than)( the)?) ?$/.test(NAMES_INPUT.test(entry.lead) ? '' : entry.lead) &&
      !/limit|threshold|exclusion level|sensitiv|supply|consum/.test(wordsOf(entry)),
  );
  const conducted = powers.filter((entry) => !isRadiated(entry));
  const hasGain = own.some(({ unit }) => unit?.dimension === 'gain');
  const radiated = powers.filter(isRadiated);
  const kind = radiated.some(({ sentence }) => /\be\.?r\.?p\b/i.test(sentence)) ? 'ERP' : 'EIRP';
  const isConducted = conducted.length > 0 && (hasGain || radiated.length === 0);
  const inputs = isConducted ? conducted : radiated;
  const modes = bands.flatMap((band) => namesIn(band, inputs).map((name) => ({ ...band, name })));
  const table: Table = {
    columns: [],
    records: modes.map(({ first }) => ({ place: first.place })),
    position: 0,
    skipped: [],
    misaligned: [],
    isWorkedOut: true,
    isProse: true,
  };
  const frequency = frequencyColumn(table, modes);
  table.columns.push(frequency);
  if (modes.some(({ name }) => name))
    table.columns.push({
      ...frequency,
      heading: 'Mode',
      meaning: recognise('Mode'),
      cells: modes.map(({ name }) => name || '-'),
    });
  const power = joinedColumn(table, isConducted ? 'Conducted power' : kind, inputs, true, log);
  return power && !power.cells.includes('-') ? { ...table, columns: [...table.columns, power] } : undefined;
}
