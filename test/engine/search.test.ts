import fc from 'fast-check';
import loadHighs from 'highs';
import { assess } from '../../src';
import { forAll, fullCombinations, searchDevices } from '../support/arbitraries';
import { codesOf, deviceOf, namesOf } from '../support/devices';
import {
  chainDevice,
  EXACTLY,
  modeAt,
  randomSource,
  ratioOf,
  sharedChannelDevice,
  tangledDevice,
  toProgramme,
} from '../support/problems.cjs';

const modesOf = (device) => device.radios.flatMap((radio) => radio.modes);

function enumerate(device) {
  const sixtyFourths = new Map(modesOf(device).map((mode) => [mode.name, Math.round(ratioOf(mode) * 64)]));
  return fullCombinations(device)
    .map((names) => ({
      names,
      sum: names.reduce((total, name) => total + Number(sixtyFourths.get(name)), 0) / 64,
    }))
    .sort((a, b) => b.sum - a.sum || (a.names.join() < b.names.join() ? -1 : 1));
}

describe('against enumeration', () => {
  test('the worst case is the heaviest, and among equals the first', () => {
    forAll(
      [searchDevices()],
      (device) => expect(namesOf(assess(device).worstCase.modes)).toEqual(enumerate(device)[0].names),
      1500,
    );
  });

  test('a term is tied with just the modes that could take its place', () => {
    forAll(
      [searchDevices()],
      (device) => {
        const { modes, terms } = assess(device).worstCase;
        const combinations = fullCombinations(device);
        const ratios = new Map(modesOf(device).map((mode) => [mode.name, ratioOf(mode)]));
        for (const { mode, tiedWith } of terms) {
          const rest = namesOf(modes).filter((name) => name !== mode.name);
          const canReplace = (name) =>
            ratios.get(name) === ratios.get(mode.name) &&
            !namesOf(modes).includes(name) &&
            combinations.some((names) => [...rest, name].every((each) => names.includes(each)));
          expect(tiedWith).toEqual([...ratios.keys()].filter(canReplace));
        }
      },
      600,
    );
  });

  test('the ranking lists every full combination once, in order', () => {
    forAll(
      [searchDevices()],
      (device) => {
        expect(
          assess(device)
            .ranking(1000)
            .combinations.map(({ modes }) => namesOf(modes)),
        ).toEqual(enumerate(device).map(({ names }) => names));
      },
      600,
    );
  });

  test('a short ranking is the top of the full one', () => {
    forAll([searchDevices(), fc.integer({ min: 0, max: 6 })], (device, count) => {
      const sums = assess(device)
        .ranking(count)
        .combinations.map(({ ratioSum }) => ratioSum);
      expect(sums).toEqual(
        enumerate(device)
          .slice(0, count)
          .map(({ sum }) => expect.closeTo(sum, 9)),
      );
    });
  });

  test('whatever the budget, the truth lies between the worst found and the bound, and the verdict claims no more', () => {
    forAll(
      [searchDevices(5, 3), fc.integer({ min: 0, max: 120 })],
      (device, searchNodes) => {
        const truth = enumerate(device)[0].sum;
        const { worstCase, ratioUpperBound, verdict } = assess(device, { searchNodes });
        expect(worstCase.ratioSum).toBeLessThan(truth + 1e-9);
        expect(ratioUpperBound).toBeGreaterThan(truth - 1e-9);
        expect(verdict).toBe(
          ratioUpperBound <= 1 ? 'COMPLIANT' : worstCase.ratioSum > 1 ? 'NON_COMPLIANT' : 'NEEDS_EVALUATION',
        );
      },
      500,
    );
  });
});

describe('against HiGHS', () => {
  let highs;
  beforeAll(async () => (highs = await loadHighs()));

  function expectAgreement(device) {
    const { worstCase, searchComplete } = assess(device);
    expect(searchComplete).toBe(true);
    expect(worstCase.ratioSum).toBeCloseTo(
      highs.solve(toProgramme(device, modesOf(device).map(ratioOf)), EXACTLY).ObjectiveValue,
      7,
    );
  }

  test('devices too large to list, under every kind of rule', () =>
    forAll([searchDevices(10, 8)], expectAgreement, 60));

  const shuffled = (device, random) => ({
    ...device,
    radios: device.radios
      .map((radio) => [random(), radio])
      .sort(([a], [b]) => a - b)
      .map(([, radio]) => radio),
  });
  const families = {
    'a chain of 24 radios of 20 modes': (random) => chainDevice(random, 24, 20),
    'that chain in any order': (random) => shuffled(chainDevice(random, 24, 20), random),
    'radios of 70 modes': (random) => chainDevice(random, 3, 70),
    'radios that run two modes': (random) => {
      const device = chainDevice(random, 8, 12);
      return { ...device, radios: device.radios.map((radio) => ({ ...radio, maxConcurrentModes: 2 })) };
    },
    'random conflicts': (random) => tangledDevice(random, 20, 10, 400),
    'random conflicts among equal modes': (random) => tangledDevice(random, 24, 20, 1500, () => 0.03),
    '24 radios that share 20 channels': (random) => sharedChannelDevice(random, 24, 20),
    'the same, with channels that are strong in every radio': (random) =>
      sharedChannelDevice(random, 24, 20, (_, m) => 0.002 * (m + 1) + 0.002 * random()),
    'shared channels and random conflicts': (random) => {
      const device = sharedChannelDevice(random, 24, 20);
      return {
        ...device,
        neverTogether: [...device.neverTogether, ...tangledDevice(random, 24, 20, 200).neverTogether],
      };
    },
    'shared channels and identical radios': (random) =>
      sharedChannelDevice(random, 24, 20, (_, m) => 0.002 * (m + 1)),
  };
  test.each(Object.keys(families))('%s', (family) =>
    [1, 2].forEach((seed) => expectAgreement(families[family](randomSource(seed)))),
  );
});

test('a search that is cut short and undecided needs evaluation, and says so', () => {
  const random = randomSource(5);
  const device = tangledDevice(random, 20, 10, 3000, () => 0.06 * random() + 0.001);
  const cut = assess(device, { searchNodes: 10 });
  expect(cut).toMatchObject({ verdict: 'NEEDS_EVALUATION', searchComplete: false, marginDb: null });
  expect(codesOf(cut.warnings)).toEqual(['SEARCH_INCOMPLETE']);
  expect(cut.ranking()).toEqual({ combinations: [], complete: false });
  expect(assess(device).searchComplete).toBe(true);
});

test('many faint radios do not bury the second-worst combination', () => {
  const faint = Array.from({ length: 40 }, (_, i) => ({ name: `F${i}`, modes: [modeAt(`F${i}`, 1e-5)] }));
  const device = deviceOf([], {
    antennas: [],
    radios: [{ name: 'Main', modes: [modeAt('High', 0.5), modeAt('Low', 0.1)] }, ...faint],
  });
  const { combinations, complete } = assess(device).ranking(10);
  expect([complete, combinations.map(({ modes }) => modes.length)]).toEqual([true, [41, 41]]);
});
