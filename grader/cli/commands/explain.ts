import picocolors from 'picocolors';
import { findTask } from '../../catalog/built-in.ts';
import { findAssignment } from '../../catalog/read-assignment.ts';
import { UsageError } from '../../errors.ts';
import { drawIfSmall, explainCommand as exampleCommand, MAX_DRAWN } from '../../model/exercise/explain.ts';
import { hasType, isAllowed } from '../../model/exercise/inputs.ts';
import type { Argument, Exercise, Input, ValueType } from '../../model/exercise/types.ts';
import { drawingText } from '../../report/drawing.ts';
import { say, usesColour } from '../../text/terminal.ts';
import type { AssignmentFlag } from './catalog.ts';

function numbersIn(text: string, fail: (problem: string) => never): number[] {
  return text
    .replace(/[−–]/g, '-')
    .split(/[\s,;[\]()×]+/)
    .filter(Boolean)
    .map((word) => (/^[-+]?\d+(\.\d+)?$/.test(word) ? Number(word) + 0 : fail(`"${word}" is not a number.`)));
}

function fromJson(text: string, type: ValueType): Argument | undefined {
  try {
    return [JSON.parse(text)].find((value) => hasType(value, type));
  } catch {
    return undefined;
  }
}

/** Reads arguments as people type them. One list may be spread over several words. */
function parseInput(exercise: Exercise, words: string[]): Input {
  const { parameters } = exercise;
  const fail = (problem: string): never => {
    throw new UsageError(`${problem} For example: ${exampleCommand(exercise, exercise.examples[0].input)}`);
  };
  const lists = parameters.filter(({ type }) => type === 'number[]');
  const at = parameters.indexOf(lists[0]);
  const spare = words.length - parameters.length;
  const grouped =
    lists.length === 1 && spare > 0 ? words.toSpliced(at, spare + 1, words.slice(at, at + spare + 1).join(' ')) : words;
  if (grouped.length !== parameters.length)
    fail(`${exercise.id} takes ${parameters.map(({ name }) => name).join(' and ')}, with "" for an empty one.`);
  const input = parameters.map(({ type, name }, i) => {
    if (type === 'string') return grouped[i];
    if (type !== 'number' && type !== 'number[]')
      return fromJson(grouped[i], type) ?? fail(`${name} must be a ${type}, as JSON.`);
    const numbers = numbersIn(grouped[i], fail);
    return type === 'number[]' ? numbers : numbers.length === 1 ? numbers[0] : fail(`${name} must be one number.`);
  });
  return input;
}

export async function explainCommand(id: string, words: string[], flags: AssignmentFlag): Promise<void> {
  const { exercise } = findTask(id, await findAssignment(flags.assignment));
  if (!exercise.draw) throw new UsageError(`${id} has no table to draw. \`grade show ${id}\` gives its examples.`);
  const input = parseInput(exercise, words);
  if (!isAllowed(exercise, input))
    throw new UsageError(`That input breaks the constraints: ${exercise.constraints.text[0]}`);
  const drawing = drawIfSmall(exercise, input);
  if (!drawing)
    throw new UsageError(`That input is too large to draw. Keep each argument to ${MAX_DRAWN} elements or fewer.`);
  const { bold, green } = picocolors.createColors(usesColour());
  say(drawingText(drawing, (text) => bold(green(text))));
}
