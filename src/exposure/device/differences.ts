import { byName, type Device } from './device';

/** One value that differs between two descriptions. Null means absent on that side. */
export interface Difference {
  path: string[];
  before: string | null;
  after: string | null;
}

type Named = { name: string };

const isRecord = (value: unknown): value is Record<string, unknown> =>
  typeof value === 'object' && value !== null && !Array.isArray(value);

const isNamedList = (value: unknown): value is Named[] =>
  Array.isArray(value) && value.length > 0 && value.every((item) => isRecord(item) && 'name' in item);

/** JSON with sorted keys, so that equal values give equal text wherever they were stored. */
const canonicalJson = (value: unknown): string =>
  JSON.stringify(value, (_key, item: unknown) =>
    isRecord(item) ? Object.fromEntries(Object.entries(item).sort(([a], [b]) => (a < b ? -1 : 1))) : item,
  );

function show(value: unknown): string | null {
  if (value === undefined) return null;
  return typeof value === 'string' ? value : canonicalJson(value);
}

function* walk(before: unknown, after: unknown, path: string[]): Generator<Difference> {
  if (isNamedList(before) && isNamedList(after)) {
    const [was, now] = [byName(before), byName(after)];
    for (const name of new Set([...was.keys(), ...now.keys()]))
      yield* walk(was.get(name), now.get(name), [...path, name]);
    const kept = (items: Named[]): string[] =>
      items.map(({ name }) => name).filter((name) => was.has(name) && now.has(name));
    yield* walk(kept(before), kept(after), path);
  } else if (isRecord(before) && isRecord(after)) {
    for (const key of new Set([...Object.keys(before), ...Object.keys(after)]))
      yield* walk(before[key], after[key], [...path, key]);
  } else if (show(before) !== show(after)) {
    yield { path, before: show(before), after: show(after) };
  }
}

/** Antennas, radios and modes are matched by name, so a rename is a removal and an addition. */
export const differences = (before: Device, after: Device): Difference[] => [...walk(before, after, [])];
