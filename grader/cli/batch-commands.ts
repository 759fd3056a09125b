import { type Command, Option } from 'commander';
import { LAYOUT_NAMES } from '../batch/intake/layouts/names.ts';
import { addRunOptions, isolationOption, numberFrom } from './options.ts';

function jobsOption(): Option {
  return new Option('--jobs <n>', 'how many to grade at once on this machine (default: one for each core)').argParser(
    numberFrom(1, 256),
  );
}

export function addBatchCommands(program: Command): void {
  const batch = program
    .command('batch <submissions>')
    .description("grade a class, from an LMS's zip or a folder")
    .requiredOption('--out <dir>', 'the folder for the results; a run goes on from what is there');
  addRunOptions(batch)
    .addOption(jobsOption())
    .addOption(new Option('--layout <name>', 'how the files are named (default: recognised)').choices(LAYOUT_NAMES))
    .option('--worksheet <file>', "Moodle's grading worksheet, to fill in")
    .option('--no-worksheet', 'forget the worksheet of an earlier run')
    .option('--overrides <file>', 'CSV of id,score that staff set (default: overrides.csv in the results)')
    .option('--no-overrides', 'forget the --overrides of an earlier run')
    .option('--queue <url>', 'hand the work to `grade worker` processes, through this Redis')
    .option('--wait <seconds>', 'how long to wait for a worker, or for Redis to return', numberFrom(0, 86_400), 60)
    .addHelpText('after', '\nExit codes: 0 grading finished; 2 wrong usage; 3 the grader failed, for some or for all.')
    .action(async (path, flags) => (await import('./commands/batch.ts')).batchCommand(path, flags));
  program
    .command('worker')
    .description('grade for `grade batch --queue`, until stopped')
    .requiredOption('--queue <url>', 'the Redis server, such as redis://:PASSWORD@HOST:6379')
    .addOption(jobsOption())
    .addOption(isolationOption())
    .action(async (flags) => (await import('./commands/worker.ts')).workerCommand(flags));
}
