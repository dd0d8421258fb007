// Search problems and an independent solver, for tests and benchmarks.

/** Mulberry32. */
function randomSource(seed) {
  return () => {
    seed = (seed + 0x6d2b79f5) | 0;
    let bits = Math.imul(seed ^ (seed >>> 15), seed | 1);
    bits ^= bits + Math.imul(bits ^ (bits >>> 7), bits | 61);
    return ((bits ^ (bits >>> 14)) >>> 0) / 2 ** 32;
  };
}

const EIRP_AT_LIMIT_MW = 1600 * Math.PI;

/** Above 1.5 GHz at 20 cm, so that its FCC ratio is `ratio`. */
const modeAt = (name, ratio) => ({
  name,
  lowMHz: 5800,
  highMHz: 5800,
  power: { value: ratio * EIRP_AT_LIMIT_MW, unit: 'MW', kind: 'EIRP' },
});

const ratioOf = (mode) => mode.power.value / EIRP_AT_LIMIT_MW;

const times = (count, make) => Array.from({ length: count }, (_, i) => make(i));

const radioGrid = (radioCount, modeCount, ratio) =>
  times(radioCount, (r) => ({
    name: `R${r}`,
    modes: times(modeCount, (m) => modeAt(`R${r}M${m}`, ratio(r, m))),
  }));

const lightRatio = (random) => () => 0.001 + 0.04 * random();

/** Only neighbouring radios conflict, and mostly their strongest modes. */
function chainDevice(random, radioCount, modeCount) {
  const radios = radioGrid(radioCount, modeCount, lightRatio(random));
  const neverTogether = radios
    .slice(1)
    .flatMap((radio, r) =>
      radio.modes.flatMap((a) =>
        radios[r].modes
          .filter((b) => random() < (Math.min(ratioOf(a), ratioOf(b)) > 0.03 ? 0.7 : 0.02))
          .map((b) => ({ modes: [b.name, a.name] })),
      ),
    );
  return { name: 'Chain', radios, neverTogether };
}

/** Distinct conflicts between random modes of different radios. */
function tangledDevice(random, radioCount, modeCount, conflictCount, ratio = lightRatio(random)) {
  const pick = (count) => Math.floor(random() * count);
  const pairs = new Set();
  while (pairs.size < conflictCount) {
    const [a, b] = [pick(radioCount), pick(radioCount)];
    if (a < b) pairs.add(`R${a}M${pick(modeCount)} R${b}M${pick(modeCount)}`);
  }
  return {
    name: 'Tangle',
    radios: radioGrid(radioCount, modeCount, ratio),
    neverTogether: [...pairs].map((pair) => ({ modes: pair.split(' ') })),
  };
}

/** Within the limits on size, but beyond the search budget, with its worst sum near 1. */
function hardDevice() {
  const random = randomSource(1);
  return tangledDevice(random, 100, 5, 5000, () => 0.0001 + 0.016 * random());
}

/** Every radio has the same channels, and no two may use one at a time. */
function sharedChannelDevice(random, radioCount, channelCount, ratio = lightRatio(random)) {
  const neverTogether = times(channelCount, (m) => ({ modes: times(radioCount, (r) => `R${r}M${m}`) }));
  return { name: 'Shared channels', radios: radioGrid(radioCount, channelCount, ratio), neverTogether };
}

/** The worst case as an integer programme in LP format. `ratios` are in the device's order. */
function toProgramme({ radios, neverTogether = [], simultaneousSets = [] }, ratios) {
  const modes = radios.flatMap((radio) => radio.modes.map(({ name }) => ({ name, radio: radio.name })));
  const variable = new Map(modes.map(({ name }, m) => [name, `x${m}`]));
  const on = (name) => `r${radios.findIndex((radio) => radio.name === name)}`;
  const listed = new Set(neverTogether.flatMap((group) => group.radios ?? []));
  const rows = [
    ...radios.map(
      (radio) =>
        `${radio.modes.map(({ name }) => variable.get(name)).join(' + ')} <= ${radio.maxConcurrentModes ?? 1}`,
    ),
    ...modes
      .filter(({ radio }) => listed.has(radio))
      .map(({ name, radio }) => `${variable.get(name)} - ${on(radio)} <= 0`),
    ...neverTogether.map(
      (group) =>
        `${[...(group.radios ?? []).map(on), ...(group.modes ?? []).map((name) => variable.get(name))].join(' + ')} <= 1`,
    ),
  ];
  const sets = [
    ...simultaneousSets,
    ...(simultaneousSets.length > 0 ? modes.map(({ name }) => ({ modes: [name] })) : []),
  ];
  if (sets.length > 0) {
    rows.push(`${sets.map((_, s) => `s${s}`).join(' + ')} <= 1`);
    for (const { name, radio } of modes) {
      const holders = sets.flatMap((set, s) =>
        set.radios?.includes(radio) || set.modes?.includes(name) ? [`s${s}`] : [],
      );
      rows.push(`${variable.get(name)} - ${holders.join(' - ')} <= 0`);
    }
  }
  const binaries = [...variable.values(), ...[...listed].map(on), ...sets.map((_, s) => `s${s}`)];
  const objective = ratios.map((ratio, m) => `${ratio.toFixed(15)} x${m}`).join(' + ');
  return ['Maximize', objective, 'Subject To', ...rows, 'Binary', ...binaries, 'End'].join('\n');
}

const EXACTLY = { mip_rel_gap: 0, mip_abs_gap: 0, output_flag: false };

module.exports = {
  randomSource,
  modeAt,
  ratioOf,
  radioGrid,
  chainDevice,
  tangledDevice,
  hardDevice,
  sharedChannelDevice,
  toProgramme,
  EXACTLY,
};
