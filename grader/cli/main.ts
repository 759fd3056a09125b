#!/usr/bin/env node
import { CommanderError } from 'commander';
import { isUsageError, messageOf } from '../errors.ts';
import { complain } from '../text/terminal.ts';
import { EXIT } from './exit-codes.ts';
import { makeProgram } from './program.ts';

function exitCodeFor(error: unknown): number {
  if (error instanceof CommanderError) return error.exitCode === 0 ? EXIT.ok : EXIT.usage;
  if (isUsageError(error)) {
    complain(error.message);
    return EXIT.usage;
  }
  complain(
    `The grader itself failed, so nothing here is a grade: ${messageOf(error)}. \`grade doctor\` checks this machine.`,
  );
  return EXIT.graderFailed;
}

process.on('uncaughtException', (error: NodeJS.ErrnoException) => {
  // Whoever read the output, such as `head`, has had enough.
  process.exit(error.code === 'EPIPE' ? process.exitCode : exitCodeFor(error));
});

makeProgram()
  .parseAsync()
  .catch((error) => {
    process.exitCode = exitCodeFor(error);
  });
