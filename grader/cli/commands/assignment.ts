import { scaffoldAssignment } from '../../authoring/new-assignment.ts';
import { ASSIGNMENT_FILE } from '../../model/assignment/locate.ts';
import { inWords } from '../../text/show-value.ts';
import { say } from '../../text/terminal.ts';

export async function newCommand(names: string[]): Promise<void> {
  say(`wrote  ${ASSIGNMENT_FILE}, with ${inWords(await scaffoldAssignment(names), 'and')}`);
  say('Edit it, and run `grade exercise check`. Then `grade bundle student --out handout` makes what students get.');
}
