import { readFileSync } from 'node:fs';
import { join } from 'node:path';

/** A path in the package, whether this runs from `src` or from `dist`. */
export const inPackage = (...parts: string[]): string => join(__dirname, '..', ...parts);

export const { version: VERSION } = JSON.parse(readFileSync(inPackage('package.json'), 'utf8')) as {
  version: string;
};
