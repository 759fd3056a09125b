import { type Command, InvalidArgumentError, Option } from 'commander';
import { STARTERS } from '../languages/starters.ts';
import type { Hints, Signature } from '../model/assignment/settings.ts';
import { HINTS, SIGNATURES } from '../model/assignment/settings.ts';
import type { Isolation } from '../model/isolation.ts';
import { DEFAULT_LIMITS, type Limits, MAX_MEMORY_LIMIT, MIN_MEMORY_LIMIT } from '../model/limits.ts';

export interface RunFlags extends Partial<Limits> {
  cases?: string;
  seed?: string;
  isolation: Isolation;
  signature?: Signature;
  hints?: Hints;
}

export function numberFrom(least: number, most: number, isWhole = true): (text: string) => number {
  return (text) => {
    const value = Number(text);
    if (value >= least && value <= most && (!isWhole || Number.isInteger(value))) return value;
    throw new InvalidArgumentError(`Give a ${isWhole ? 'whole ' : ''}number from ${least} to ${most}.`);
  };
}

export function assignmentOption(): Option {
  return new Option('--assignment <file>', 'the assignment (default: assignment.json, if the current folder has one)');
}

export function starterOption(
  description = "the language to write in (default: the assignment's first, or ts)",
): Option {
  return new Option('--lang <language>', description).choices(Object.keys(STARTERS));
}

export function isolationOption(): Option {
  return new Option('--isolation <level>', "strict refuses to run without the system's sandbox")
    .choices(['auto', 'strict'])
    .default('auto');
}

/** The options of every command that grades. */
export function addRunOptions(command: Command): Command {
  return command
    .addOption(assignmentOption())
    .option('--cases <dir>', 'grade against this stored case set')
    .option('--seed <text>', 'grade against cases made from this seed (GRADE_SEED does so too, and hides them)')
    .option(
      '--time-limit <seconds>',
      `CPU backstop for one call (default: ${DEFAULT_LIMITS.timeLimit})`,
      numberFrom(0.001, 3600, false),
    )
    .option(
      '--memory-limit <mb>',
      `cap on live memory (default: ${DEFAULT_LIMITS.memoryLimit})`,
      numberFrom(MIN_MEMORY_LIMIT, MAX_MEMORY_LIMIT),
    )
    .addOption(
      new Option(
        '--signature <rule>',
        'strict passes the input alone, and reads what is returned (default: lenient)',
      ).choices(SIGNATURES),
    )
    .addOption(
      new Option('--hints <level>', 'what to show of an edit that makes wrong code right (default: line)').choices(
        HINTS,
      ),
    )
    .addOption(isolationOption());
}
