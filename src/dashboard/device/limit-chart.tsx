import { CartesianGrid, ResponsiveContainer, Scatter, ScatterChart, Tooltip, XAxis, YAxis } from 'recharts';
import type { OverviewQuery, RowFragment, WorstFragment } from '../generated/graphql';
import { AXIS, axisLabel, decades, ends, GRID, MARGINS, tickText } from '../ui/chart';
import { precise } from '../ui/format';

interface Point {
  name: string;
  frequencyMHz: number;
  density: number;
}

function Tip({ payload }: { payload?: readonly { payload?: Point }[] }) {
  const point = payload?.[0]?.payload;
  return (
    point && (
      <div className="tip">
        <strong>{point.name}</strong> {precise(point.density)} mW/cm² at {point.frequencyMHz} MHz
      </div>
    )
  );
}

export function LimitChart({
  modes,
  worst,
  curve,
}: {
  modes: RowFragment[];
  worst?: WorstFragment | null;
  curve: OverviewQuery['limitCurve'];
}) {
  const points = modes.map((mode): Point => ({
    name: mode.name,
    frequencyMHz: mode.limitFrequencyMHz ?? mode.lowMHz,
    density: mode.powerDensityMwCm2,
  }));
  const frequencies = decades(points.flatMap(({ frequencyMHz }) => [frequencyMHz / 1.3, frequencyMHz * 1.3]));
  const [lowMHz, highMHz] = ends(frequencies);
  const limit = curve.flatMap(({ frequencyMHz, powerDensityMwCm2 }) =>
    powerDensityMwCm2 == null ? [] : [{ name: 'Limit', frequencyMHz, density: powerDensityMwCm2 }],
  );
  const inView = limit.filter(({ frequencyMHz }) => frequencyMHz >= lowMHz && frequencyMHz <= highMHz);
  const densities = decades([...points, ...inView].flatMap(({ density }) => [density / 1.2, density * 1.2]));
  const isWorst = ({ name }: Point): boolean => worst?.terms.some(({ mode }) => mode.name === name) ?? false;
  return (
    <figure className="chart">
      <div
        role="img"
        aria-label="Each mode's power density against frequency, under the limit curve. The table below has the same figures."
      >
        <ResponsiveContainer height={230}>
          <ScatterChart margin={MARGINS} accessibilityLayer={false}>
            <CartesianGrid {...GRID} />
            <XAxis
              {...AXIS}
              dataKey="frequencyMHz"
              scale="log"
              domain={[lowMHz, highMHz]}
              ticks={frequencies.flatMap((tick) =>
                frequencies.length < 5 && tick < highMHz ? [tick, tick * 3] : [tick],
              )}
              tickFormatter={tickText}
              label={axisLabel('MHz')}
            />
            <YAxis
              {...AXIS}
              dataKey="density"
              scale="log"
              domain={ends(densities)}
              ticks={densities}
              tickFormatter={tickText}
              label={axisLabel('mW/cm²', true)}
            />
            <Tooltip content={<Tip />} cursor={false} isAnimationActive={false} />
            <Scatter
              data={limit}
              line={{ stroke: 'var(--bad)', strokeWidth: 1.5 }}
              shape={() => <g />}
              isAnimationActive={false}
            />
            <Scatter
              data={points.filter((point) => !isWorst(point))}
              fill="var(--surface)"
              stroke="var(--quiet)"
              isAnimationActive={false}
            />
            <Scatter
              data={points.filter(isWorst)}
              fill="var(--accent)"
              stroke="var(--accent)"
              isAnimationActive={false}
            />
          </ScatterChart>
        </ResponsiveContainer>
      </div>
      <figcaption className="row legend">
        <span className="key line">Limit</span>
        <span className="key filled">In the worst case</span>
        <span className="key">Other modes</span>
      </figcaption>
    </figure>
  );
}
