import type { WorstFragment } from '../generated/graphql';
import { precise, ratio } from './format';

const COLOURS = 6;
const percent = (share: number): string => `${100 * share}%`;

/** The worst case's ratios, stacked against the limit. Bars that share a `scale` can be compared. */
export function StackedBar({
  worst,
  scale = Math.max(1, worst.ratioSum),
}: {
  worst: WorstFragment;
  scale?: number;
}) {
  const length = scale * 1.04;
  return (
    <div
      className="stack"
      role="img"
      aria-label={`The worst sum is ${ratio(worst.ratioSum)} of a limit of 1.`}
    >
      <div className="stack-track">
        {worst.terms.map(({ mode }, t) => (
          <span
            key={mode.name}
            className={`series-${t % COLOURS}`}
            style={{ width: percent(mode.ratio! / length) }}
            title={`${mode.name}: ${ratio(mode.ratio)}`}
          />
        ))}
      </div>
      <span className={`stack-limit ${scale > 4 ? 'leading' : ''}`} style={{ left: percent(1 / length) }}>
        <span>limit</span>
      </span>
    </div>
  );
}

export function Terms({ worst, withTies = false }: { worst: WorstFragment; withTies?: boolean }) {
  return (
    <ul className="terms">
      {worst.terms.map(({ mode, share, tiedWith }, t) => (
        <li key={mode.name}>
          <span className={`swatch series-${t % COLOURS}`} />
          <span className="grow">
            {mode.name}
            {withTies && tiedWith.length > 0 && (
              <span className="quiet"> ties with {tiedWith.join(', ')}</span>
            )}
          </span>
          <span className="figure quiet">{(100 * share).toFixed(1)}%</span>
          <span className="figure">{ratio(mode.ratio)}</span>
        </li>
      ))}
    </ul>
  );
}

export function WrittenSum({
  worst: { terms, ratioSum },
  decides,
}: {
  worst: WorstFragment;
  decides: boolean;
}) {
  return (
    <p className="formula">
      {terms.map(({ mode }) => `${precise(mode.powerDensityMwCm2)}/${precise(mode.limitMwCm2)}`).join(' + ')}{' '}
      <strong>
        = {ratio(ratioSum)} {decides && (ratioSum > 1 ? '> 1' : '≤ 1')}
      </strong>
    </p>
  );
}
