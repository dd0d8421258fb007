import { assess } from '../../src';
import printed from '../fixtures/reference-printed.json';
import { codesOf, deviceOf, milliwatts, mode, namesOf, reference } from '../support/devices';

describe("a lab's exhibit for a Wi-Fi, Bluetooth and LTE terminal", () => {
  test('has the worst case that the lab names', () => {
    const result = assess(reference);
    expect(result.verdict).toBe('COMPLIANT');
    expect(namesOf(result.worstCase.modes)).toEqual(['802.11g', 'BT 3.0', 'WCDMA Band V']);
    expect(result.worstCase.ratioSum).toBeCloseTo(0.134366, 6);
    expect(result.marginDb).toBeCloseTo(8.7171, 4);
    expect(result.minDistanceCm()).toBeCloseTo(7.3312, 4);
    expect(result.warnings).toEqual([]);
  });

  test('gives each share, and the mode that ties', () => {
    const { terms } = assess(reference).worstCase;
    expect(terms.map((term) => term.tiedWith)).toEqual([['802.11n-HT20'], [], []]);
    expect(terms[2].share).toBeCloseTo(0.114191 / 0.134366, 5);
  });

  test('names the frequency and clause of each limit', () => {
    expect(assess(reference).modes[6]).toMatchObject({
      limitFrequencyMHz: 826.4,
      limitClause: '47 CFR 1.1310(e)(1) Table 1 (ii), 300–1,500 MHz: f/1500 mW/cm²',
    });
  });

  test('rounds to all 65 printed figures and the printed sum, and to nothing else', () => {
    const rounded = assess(reference, { rounding: 'REPORT' });
    expect(rounded.modes).toMatchObject(printed);
    expect(rounded.worstCase.ratioSum).toBe(0.1346);
    expect(rounded.marginDb).toBe(assess(reference).marginDb);
  });

  test('lists all 56 combinations', () => {
    expect(assess(reference).ranking(100).combinations).toHaveLength(56);
  });
});

test('a sum that rounds to 1 still fails, and the result says why', () => {
  const result = assess(deviceOf([mode('M', 2450, 2450, 0, milliwatts(5026.6))]), { rounding: 'REPORT' });
  expect([result.worstCase.ratioSum, result.verdict]).toEqual([1, 'NON_COMPLIANT']);
  expect(codesOf(result.warnings)).toEqual(['ROUNDING_CROSSES_LIMIT']);
});
