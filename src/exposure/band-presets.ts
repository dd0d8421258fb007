import type { FrequencyRange, RadiatedCap } from './device/device';

export const TECHNOLOGIES = [
  'LTE',
  'NR',
  'WCDMA',
  'GSM',
  'WIFI',
  'BLUETOOTH',
  'IEEE_802_15_4',
  'LORA',
] as const;
export type Technology = (typeof TECHNOLOGIES)[number];

/** The range in which a user's device transmits. */
export interface BandPreset extends FrequencyRange {
  name: string;
  technology: Technology;
  /** Only where the rule's own text was read, and states one figure for the band. */
  fccCap: RadiatedCap | null;
}

const cap = (watts: number, kind: 'ERP' | 'EIRP', clause: string): RadiatedCap => ({
  value: watts,
  unit: 'W',
  kind,
  clause: `47 CFR ${clause}`,
});

// Where hand-held and mobile stations have different caps, these are the lower, hand-held ones.
const CELLULAR = cap(7, 'ERP', '22.913(a)(5)');
const PCS = cap(2, 'EIRP', '24.232(c)');
const AWS = cap(1, 'EIRP', '27.50(d)(4)');
const LOWER_700 = cap(3, 'ERP', '27.50(c)(10)');
const UPPER_700 = cap(3, 'ERP', '27.50(b)(10)');
const PUBLIC_SAFETY = cap(3, 'ERP', '90.542(a)(7)');
const BRS = cap(2, 'EIRP', '27.50(h)(2)');
// 1 W conducted into 6 dBi. Frequency hoppers with few channels get less.
const DIGITAL_ISM: RadiatedCap = {
  value: 36,
  unit: 'DBM',
  kind: 'EIRP',
  clause: '47 CFR 15.247(b)(3) and (b)(4)',
};

type Row = readonly [name: string, lowMHz: number, highMHz: number, fccCap?: RadiatedCap];

/** Uplink ranges by 3GPP band number, which LTE, NR and WCDMA share. */
// prettier-ignore
const UPLINKS: Record<number, readonly [lowMHz: number, highMHz: number, fccCap?: RadiatedCap]> = {
  1:  [1920, 1980],
  2:  [1850, 1910, PCS],
  3:  [1710, 1785],
  4:  [1710, 1755, AWS],
  5:  [824,  849,  CELLULAR],
  7:  [2500, 2570, BRS],
  8:  [880,  915],
  12: [699,  716,  LOWER_700],
  13: [777,  787,  UPPER_700],
  14: [788,  798,  PUBLIC_SAFETY],
  17: [704,  716,  LOWER_700],
  20: [832,  862],
  25: [1850, 1915, PCS],
  26: [814,  849],
  28: [703,  748],
  30: [2305, 2315],
  38: [2570, 2620, BRS],
  40: [2300, 2400],
  41: [2496, 2690, BRS],
  42: [3400, 3600],
  48: [3550, 3700],
  66: [1710, 1780, AWS],
  71: [663,  698,  LOWER_700],
  77: [3300, 4200],
  78: [3300, 3800],
  79: [4400, 5000],
};

const numbered = (prefix: string, bands: number[]): Row[] =>
  bands.map((band) => [`${prefix}${band}`, ...UPLINKS[band]]);

const ROWS: Record<Technology, readonly Row[]> = {
  LTE: numbered(
    'LTE B',
    [1, 2, 3, 4, 5, 7, 8, 12, 13, 14, 17, 20, 25, 26, 28, 30, 38, 40, 41, 42, 48, 66, 71],
  ),
  NR: numbered('NR n', [1, 2, 3, 5, 7, 8, 12, 14, 20, 25, 28, 30, 38, 40, 41, 48, 66, 71, 77, 78, 79]),
  WCDMA: numbered('WCDMA B', [1, 2, 4, 5, 8]),
  GSM: [
    ['GSM 850', ...UPLINKS[5]],
    ['GSM 900', ...UPLINKS[8]],
    ['GSM 1800', ...UPLINKS[3]],
    ['GSM 1900', ...UPLINKS[2]],
  ],
  WIFI: [
    ['Wi-Fi 2.4 GHz', 2400, 2483.5, DIGITAL_ISM],
    ['Wi-Fi 5 GHz U-NII-1', 5150, 5250],
    ['Wi-Fi 5 GHz U-NII-2A', 5250, 5350],
    ['Wi-Fi 5 GHz U-NII-2C', 5470, 5725],
    ['Wi-Fi 5 GHz U-NII-3', 5725, 5850],
    ['Wi-Fi 6 GHz', 5925, 7125],
  ],
  BLUETOOTH: [
    ['Bluetooth BR/EDR', 2402, 2480],
    ['Bluetooth LE', 2402, 2480, DIGITAL_ISM],
  ],
  IEEE_802_15_4: [
    ['802.15.4 868 MHz', 868, 868.6],
    ['802.15.4 915 MHz', 902, 928, DIGITAL_ISM],
    ['802.15.4 2.4 GHz', 2405, 2480, DIGITAL_ISM],
  ],
  LORA: [
    ['LoRa EU433', 433.05, 434.79],
    ['LoRa CN470', 470, 510],
    ['LoRa EU868', 863, 870],
    ['LoRa IN865', 865, 867],
    ['LoRa US915', 902, 928, DIGITAL_ISM],
    ['LoRa AU915', 915, 928],
    ['LoRa AS923', 915, 928],
    ['LoRa KR920', 920.9, 923.3],
  ],
};

export const BAND_PRESETS: readonly BandPreset[] = TECHNOLOGIES.flatMap((technology) =>
  ROWS[technology].map(([name, lowMHz, highMHz, fccCap = null]) => ({
    name,
    technology,
    lowMHz,
    highMHz,
    fccCap,
  })),
);
