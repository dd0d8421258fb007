import type { ChangeFragment } from '../generated/graphql';

const FIELDS: Record<string, string> = {
  distanceCm: 'distance (cm)',
  cableLossDb: 'cable loss (dB)',
  lowMHz: 'low (MHz)',
  highMHz: 'high (MHz)',
  toleranceDb: 'tolerance (dB)',
  dutyCycle: 'duty cycle',
  partNumber: 'part number',
  fccId: 'FCC ID',
  maxConcurrentModes: 'modes at once',
  neverTogether: 'never together',
  simultaneousSets: 'simultaneous sets',
  radiatedCap: 'power cap',
};

const MOST_SHOWN = 12;

/** Lists are by name, so every second step of a path below one is the user's own text. */
function placeOf(path: string[]): string {
  const isName = (index: number): boolean =>
    index % 2 === 1 && index < 4 && ['antennas', 'radios', 'modes'].includes(path[index - 1]);
  const steps = path.flatMap((step, index) =>
    isName(index)
      ? [step]
      : (isName(index + 1) && index + 1 < path.length) || step === 'value'
        ? []
        : [FIELDS[step] ?? step],
  );
  return steps.join(' › ');
}

function valueOf(path: string[], text: string): string {
  if (path.at(-1) !== 'gains' || path.length !== 3)
    return /^[[{]/.test(text) && path.length > 1
      ? text.replace(/["[\]{}]/g, '').replace(/[,:]/g, '$& ')
      : text;
  const gains = JSON.parse(text) as { lowMHz?: number; highMHz?: number; gainDbi: number }[];
  return gains
    .map(
      ({ lowMHz, highMHz, gainDbi }) =>
        `${gainDbi} dBi${lowMHz ? ` at ${Math.round(lowMHz)}–${Math.round(highMHz!)} MHz` : ''}`,
    )
    .join(', ');
}

export function Differences({ differences }: { differences: ChangeFragment[] }) {
  return (
    <ul className="differences">
      {differences.slice(0, MOST_SHOWN).map(({ path, before, after }) => {
        const isWhole = (before ?? after)?.startsWith('{') && (before == null || after == null);
        return (
          <li key={path.join('\n')}>
            <strong>{placeOf(path)}</strong>{' '}
            {isWhole ? (
              before == null ? (
                'added'
              ) : (
                'removed'
              )
            ) : (
              <>
                <span className="quiet">{before == null ? 'none' : valueOf(path, before)}</span> →{' '}
                {after == null ? 'none' : valueOf(path, after)}
              </>
            )}
          </li>
        );
      })}
      {differences.length > MOST_SHOWN && (
        <li className="quiet">and {differences.length - MOST_SHOWN} more</li>
      )}
    </ul>
  );
}
