// Turns what messages need of the code and its language into plain data for the judge.

import { DEFAULT_ENGINE } from '../languages/index.ts';
import type { GradedCode, SpelledReproduction } from '../model/evidence.ts';
import type { Exercise } from '../model/exercise/types.ts';
import type { Reproduction } from '../model/trial.ts';
import type { Caller } from '../resolve/calling/caller.ts';
import { safeLine } from '../text/show-value.ts';

export function describeCode(caller: Caller, exercise: Exercise): GradedCode {
  const { program, callee } = caller;
  return {
    identity: {
      file: program.file,
      entry: caller.isProgram ? null : callee.name,
      language: program.language.name,
      ...(program.engine.name !== DEFAULT_ENGINE.name && { engine: program.engine.title }),
      calledAs: safeLine(caller.spell()),
    },
    name: safeLine(callee.name),
    answerSource: caller.source,
    isTyped: caller.isTyped,
    lacksArguments: caller.isPlain && callee.parameters > exercise.parameters.length,
    words: program.language.spelling.words,
    notes: caller.notes,
    skipped: program.skipped,
  };
}

export function spelled(caller: Caller, { trial, earlier }: Reproduction): SpelledReproduction {
  const { terminator } = caller.program.language.spelling;
  const earlierCalls = earlier.map((input) => caller.spell(input) + terminator);
  return { trial, earlier, call: caller.spell(trial.input), earlierCalls };
}
