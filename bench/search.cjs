const assert = require('node:assert/strict');
const loadHighs = require('highs');
const { assess, parseDevice } = require('../dist');
const { Budget } = require('../dist/exposure/search/budget');
const { coexistenceOf } = require('../dist/exposure/search/coexistence');
const { findWorstCase } = require('../dist/exposure/search/worst-case');
const reference = require('../examples/reference-terminal.json');
const {
  chainDevice,
  EXACTLY,
  randomSource,
  tangledDevice,
  toProgramme,
} = require('../test/support/problems.cjs');
const { median, show } = require('./lab.cjs');

const HIGHS_SECONDS = 30;

/** The median of five rounds after a second's warm-up, or one run if that takes over a second. */
function measure(work) {
  let answer;
  const round = () => {
    const startedAt = performance.now();
    let runs = 0;
    for (; runs === 0 || performance.now() - startedAt < 100; runs++) answer = work();
    return (performance.now() - startedAt) / runs;
  };
  const first = round();
  for (const warmAt = performance.now() + 1000; first <= 1000 && performance.now() < warmAt;) round();
  return { ms: first > 1000 ? first : median([round(), round(), round(), round(), round()]), answer };
}

module.exports = async function* () {
  const highs = await loadHighs();
  const seeded = (name, times, make) =>
    [1, 2, 3].map((seed) => [`${name}, seed ${seed}`, times, make(randomSource(seed))]);
  const cases = [
    ['the reference device', 100, reference],
    ...seeded('chain 8 × 25', 50, (random) => chainDevice(random, 8, 25)),
    ...seeded('chain 24 × 20', 50, (random) => chainDevice(random, 24, 20)),
    ...seeded('20 × 10, 400 conflicts', 20, (random) => tangledDevice(random, 20, 10, 400)),
    ...seeded('20 × 10, 3,000 conflicts', 1, (random) => tangledDevice(random, 20, 10, 3000)),
  ];
  for (const [name, times, input] of cases) {
    // Both sides start from the modes' ratios and the rules.
    const [device, ratios] = [parseDevice(input), assess(input).modes.map(({ ratio }) => ratio)];
    const programme = toProgramme(device, ratios);
    const ours = measure(() => findWorstCase(coexistenceOf(device), ratios, new Budget()));
    const theirs = measure(() => highs.solve(programme, { ...EXACTLY, time_limit: HIGHS_SECONDS }));
    const isSolved = theirs.answer.Status === 'Optimal';
    const gap = ours.answer.sum - theirs.answer.ObjectiveValue;
    assert.ok(isSolved ? Math.abs(gap) < 1e-7 : gap > -1e-7, `${name}: the sums differ by ${gap}`);
    yield {
      work: `Worst case, ${name}`,
      ours: `${show(ours.ms)} ms`,
      beside: isSolved ? `HiGHS ${show(theirs.ms)} ms` : `HiGHS unproven after ${HIGHS_SECONDS} s`,
      result: `${isSolved ? '' : 'over '}${show(theirs.ms / ours.ms)}× faster`,
      target: `${times}×, proven`,
      holds: ours.answer.complete && theirs.ms / ours.ms >= times,
    };
  }
};
