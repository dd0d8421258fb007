#!/usr/bin/env node
import { Command, CommanderError } from 'commander';
import { VERSION } from '../package-root';
import { SetupError } from '../setup-error';

const program = new Command('farfield')
  .description('RF-exposure compliance for radio products.')
  .version(VERSION)
  .exitOverride();

program
  .command('serve')
  .description('serve the API')
  .option('--examples', 'add the example devices to an empty catalogue, even an external one')
  .option('--no-examples', 'leave a new embedded catalogue empty')
  .action(async (options: { examples?: boolean }) => (await import('./serve.js')).serve(options));

program.parseAsync().catch((error: unknown) => {
  if (error instanceof CommanderError) process.exitCode = error.exitCode === 0 ? 0 : 2;
  else {
    console.error(error instanceof SetupError ? `farfield: ${error.message}` : error);
    process.exitCode = 2;
  }
});
