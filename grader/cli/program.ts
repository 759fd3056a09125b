// Every command and flag. The code behind each is loaded only when it runs, so that the command starts fast.

import { Command, Option } from 'commander';
import { VERSION } from '../installation.ts';
import { LANGUAGES, languageOf } from '../languages/index.ts';
import { DEFAULT_LIMITS } from '../model/limits.ts';
import { FORMAT_NAMES } from '../report/format-names.ts';
import { addBatchCommands } from './batch-commands.ts';
import { addBundleCommand } from './bundle-command.ts';
import type { GradeFlags } from './commands/grade.ts';
import { addRunOptions, assignmentOption, numberFrom, starterOption } from './options.ts';

async function grade(paths: string[], flags: GradeFlags, command: Command): Promise<void> {
  const { SandboxPool } = await import('../sandbox/sandbox-pool.ts');
  const pool = new SandboxPool();
  // The child starts up while this process is still loading.
  const warming = (languageOf(paths[0] ?? '') ?? LANGUAGES[0]).engine().then(
    (engine) => pool.warm(engine, flags.memoryLimit ?? DEFAULT_LIMITS.memoryLimit),
    // Grading meets the same fault, where it can be reported.
    () => {},
  );
  try {
    const commandNames = command.commands.map((subcommand) => subcommand.name());
    await (await import('./commands/grade.ts')).gradeCommand(paths, flags, pool, commandNames);
  } finally {
    await warming;
    await pool.close();
  }
}

function addStudentCommands(program: Command): void {
  program
    .command('list')
    .description('list the exercises')
    .addOption(assignmentOption())
    .action(async (flags) => (await import('./commands/catalog.ts')).listCommand(flags));
  program
    .command('show <id>')
    .description("print an exercise's statement")
    .addOption(starterOption())
    .addOption(assignmentOption())
    .action(async (id, flags) => (await import('./commands/catalog.ts')).showCommand(id, flags));
  program
    .command('init [ids...]')
    .description('write starter files here, overwriting nothing')
    .addOption(starterOption())
    .addOption(assignmentOption())
    .action(async (ids, flags) => (await import('./commands/init.ts')).initCommand(ids, flags));
  program
    .command('explain <id> [input...]')
    .description('draw the table for an input: explain lcs ABCB BDCAB')
    .addOption(assignmentOption())
    // A list may begin with a negative number.
    .allowUnknownOption()
    .action(async (id, input, flags) => (await import('./commands/explain.ts')).explainCommand(id, input, flags));
  program
    .command('doctor')
    .description('say which languages and isolation this machine offers, and how to get the rest')
    .action(async () => (await import('./commands/doctor.ts')).doctorCommand());
}

function addInstructorCommands(program: Command): void {
  program
    .command('assignment')
    .description('set an assignment')
    .command('new [ids...]')
    .description('write an assignment.json to edit, with these exercises or folders')
    .action(async (ids) => (await import('./commands/assignment.ts')).newCommand(ids));
  const cases = program.command('cases').description('make or check a case set');
  cases
    .command('generate')
    .description('write the case set for a seed')
    .option('--seed <text>', 'any text (default: GRADE_SEED, which implies --hidden)')
    .requiredOption('--out <dir>', 'the folder to write')
    .option('--exercise <ids...>', "only these (default: the assignment's, or all)")
    .addOption(assignmentOption())
    .option('--hidden', 'keep these cases out of everything that a student sees')
    .action(async (flags) => (await import('./commands/cases.ts')).generateCommand(flags));
  cases
    .command('verify <dir>')
    .description("check a set's schema, hashes, constraints and answers")
    .addOption(assignmentOption())
    .action(async (folder, flags) => (await import('./commands/cases.ts')).verifyCommand(folder, flags));
  const exercise = program.command('exercise').description('write an exercise of your own');
  exercise
    .command('new <dir>')
    .description('make a folder with a working exercise to edit')
    .addOption(starterOption("the model solution's language, beside an exercise.json (default: all in TypeScript)"))
    .action(async (folder, { lang }) => (await import('./commands/exercise.ts')).newCommand(folder, lang));
  exercise
    .command('check [dir]')
    .description("check an exercise's inputs, model, test files and samples, or every exercise of the assignment")
    .addOption(assignmentOption())
    .option('--mutants <count>', 'how many mutants of the right samples to try', numberFrom(0, 10_000), 24)
    .action(async (folder, flags) => (await import('./commands/exercise.ts')).checkCommand(folder, flags));
}

export function makeProgram(): Command {
  const program = new Command('grade')
    .description('Grades dynamic-programming exercises: the answers, and how time and memory grow.')
    .version(VERSION)
    .exitOverride()
    .enablePositionalOptions()
    .showHelpAfterError('Add --help to see the usage.')
    .argument('[paths...]', 'files or folders to grade (default: the current folder)')
    .option('--exercise <id>', 'the exercise (default: those of the assignment, or inferred)')
    .option('--entry <name>', 'the function to grade');
  addRunOptions(program)
    .addOption(new Option('--format <format>', 'how to report').choices(FORMAT_NAMES).default('text'))
    .option('--output <file>', 'write the report here, not to standard output')
    .option('--watch', 'grade again on every save')
    .addHelpText('after', '\nExit codes: 0 all accepted; 1 something was not; 2 wrong usage; 3 the grader failed.')
    .action(grade);
  addStudentCommands(program);
  addInstructorCommands(program);
  addBundleCommand(program);
  addBatchCommands(program);
  return program;
}
