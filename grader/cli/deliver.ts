import { writeWhole } from '../files/write.ts';
import type { FormatName } from '../report/format-names.ts';
import { jsonText } from '../report/json.ts';
import { renderText } from '../report/text.ts';
import type { Grading } from '../report/types.ts';
import { EXIT } from './exit-codes.ts';
import { say, terminalWidth, usesColour } from './terminal.ts';

export interface Delivery {
  format: FormatName;
  output?: string;
}

/** Writes the report where it was asked for, and gives the exit code. */
export async function deliver({ report }: Grading, { format, output }: Delivery): Promise<number> {
  const text =
    format === 'json'
      ? jsonText(report)
      : renderText(report, output ? {} : { colour: usesColour(), width: terminalWidth() });
  if (output) writeWhole(output, text);
  else say(text);
  if (report.results.some(({ verdict }) => verdict === 'grader-error')) return EXIT.graderFailed;
  return report.results.every(({ verdict }) => verdict === 'accepted') ? EXIT.ok : EXIT.notAccepted;
}
