// Installs and builds whatever is missing or out of date, so that `npm start` and `npm test` need no other step.
import { execFileSync } from 'node:child_process';
import { existsSync, readFileSync } from 'node:fs';

const readJson = (path) => JSON.parse(readFileSync(path, 'utf8'));
const { dependencies, devDependencies } = readJson('package.json');

const isInstalled = ([name, version]) => {
  const path = `node_modules/${name}/package.json`;
  return existsSync(path) && readJson(path).version === version;
};

const [major, minor] = process.versions.node.split('.').map(Number);
if (major < 20 || (major === 20 && minor < 19)) {
  console.error(`farfield: Node 20.19 or later is needed; this is ${process.versions.node}.`);
  process.exit(2);
}
if (!Object.entries({ ...dependencies, ...devDependencies }).every(isInstalled)) {
  console.error('Installing dependencies...');
  const flags = [
    '--include=dev',
    '--include=optional',
    '--ignore-scripts',
    '--no-audit',
    '--no-fund',
    '--loglevel=error',
  ];
  execFileSync('npm', ['ci', ...flags], { stdio: ['ignore', 2, 2] });
}
await import('./build.mjs');
