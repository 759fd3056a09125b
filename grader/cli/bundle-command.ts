import { Argument, type Command } from 'commander';
import { BUNDLE_NAMES } from '../bundle/names.ts';
import { assignmentOption, starterOption } from './options.ts';

export function addBundleCommand(program: Command): void {
  program
    .command('bundle')
    .description("write the students' handout, or what a platform takes, with the grader in it")
    .addArgument(new Argument('<target>', 'whom it is for').choices(BUNDLE_NAMES))
    .addOption(assignmentOption())
    .requiredOption('--out <path>', 'the folder to write, or the zip (gradescope, and student if it ends in .zip)')
    .option('--cases <dir>', 'grade against this stored case set (a hidden one for gradescope and prairielearn only)')
    .addOption(starterOption())
    .option('--force', 'replace files that are in the way')
    .action(async (target, flags) => (await import('./commands/bundle.ts')).bundleCommand(target, flags));
}
