import type { LabelProps } from 'recharts';

/** Settings that the charts share. Colours come from the stylesheet, so they follow the theme. */
export const AXIS = {
  type: 'number',
  stroke: 'var(--line-strong)',
  tick: { fill: 'var(--quiet)', fontSize: 11 },
  allowDataOverflow: true,
} as const;

export const GRID = { stroke: 'var(--line)', strokeDasharray: '2 3' } as const;

export const MARGINS = { top: 12, right: 20, bottom: 18, left: 4 };

export const axisLabel = (value: string, isUpright = false): LabelProps => ({
  value,
  fill: 'var(--quiet)',
  fontSize: 11,
  ...(isUpright
    ? { angle: -90, position: 'insideLeft', style: { textAnchor: 'middle' } }
    : { position: 'insideBottom', offset: -12 }),
});

/** The powers of ten that enclose some values. */
export function decades(values: number[]): number[] {
  const [low, high] = [
    Math.floor(Math.log10(Math.min(...values))),
    Math.ceil(Math.log10(Math.max(...values))),
  ];
  return Array.from({ length: Math.max(1, high - low) + 1 }, (_, i) => Number(`1e${low + i}`));
}

export const ends = (ticks: number[]): [number, number] => [ticks[0], ticks[ticks.length - 1]];

export const tickText = (value: number): string =>
  value < 0.001 || value >= 1e6 ? value.toExponential(0) : value.toLocaleString('en');

/** Up to about ten round values between two others. */
export function evenTicks(min: number, max: number): number[] {
  const rough = (max - min) / 10;
  const step = [1, 2, 5, 10]
    .map((each) => each * 10 ** Math.floor(Math.log10(rough)))
    .find((each) => each >= rough)!;
  const first = Math.ceil(min / step);
  return Array.from({ length: Math.floor(max / step) - first + 1 }, (_, i) => (first + i) * step);
}
