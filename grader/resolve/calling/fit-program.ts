// Finds the layout in which a whole program reads its input.

import type { Demo } from '../../languages/drivers/types.ts';
import type { Case } from '../../model/cases/types.ts';
import { hasEmptyArgument } from '../../model/exercise/inputs.ts';
import { allLayouts } from '../../model/exercise/layouts.ts';
import type { Exercise } from '../../model/exercise/types.ts';
import { extentOf } from '../../model/limits.ts';
import { agreementOf } from './agreement.ts';
import type { Callee } from './caller.ts';
import { hasText, type StdinFormat } from './feed.ts';
import { bestOf, type Fit, fitOf } from './fit.ts';
import { evenSample, MAX_PROBED_ELEMENTS, MAX_TRIED, type ProbeCase, Prober, probeCasesIn } from './prober.ts';

export async function fitProgram(main: Callee, exercise: Exercise, cases: Case[]): Promise<Fit> {
  const probeCases = probeCasesIn(cases);
  const prober = new Prober(main, exercise, probeCases);
  const [standard, ...others] = allLayouts(exercise).map(
    (layout): StdinFormat => ({ layout, omitsEmpty: true, omitsSpaces: true }),
  );
  const first = await prober.try(standard);
  if (!first.probes[0].outcome.hasRead) return { ...fitOf(main, exercise, first), doubt: 'takes-no-input' };
  const tried = bestOf([first, ...(await prober.tryEach(others, first))]);
  if (!tried.isRecognisable) return { ...fitOf(main, exercise, tried), doubt: 'guessed-call' };
  // A reader of words cannot be told from a reader of lines that fails on these, so it gets the benefit of the doubt.
  const fails = async (awkward: ProbeCase[]): Promise<boolean> =>
    awkward.length > 0 && agreementOf(tried.reading, await prober.probe(tried.feed, awkward), exercise).passRate < 1;
  const spaced = cases.filter(({ input }) => hasText(input, ' ') && extentOf([input]) <= 4 * MAX_PROBED_ELEMENTS);
  const feed = {
    ...tried.feed,
    omitsEmpty: await fails(cases.filter(({ input }) => hasEmptyArgument(input)).slice(0, MAX_TRIED)),
    omitsSpaces: await fails([
      ...probeCases.filter(({ input }) => hasText(input, ' ')),
      ...evenSample(spaced, MAX_TRIED),
    ]),
  };
  return fitOf(main, exercise, { ...tried, feed });
}

/** A demo is its author's own call, but the rewriting may have missed a number or a size that suits only its own input. */
export async function fitDemo(main: Callee, demo: Demo, exercise: Exercise, cases: Case[]): Promise<Fit> {
  const feed: StdinFormat = { layout: demo.layout, omitsEmpty: false, omitsSpaces: false, demo };
  const tried = await new Prober(main, exercise, probeCasesIn(cases)).try(feed);
  const fit = fitOf(main, exercise, tried);
  return (demo.isGuess ? fit.passRate === 1 : tried.isRecognisable) ? fit : { ...fit, doubt: 'guessed-call' };
}
