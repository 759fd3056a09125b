// The policy of the last load. The child and the runtime are bundled apart, so each sets its own.
import type { Policy } from '../../sandbox/policy.ts';

/** It is empty until the first load, and none of the student's code runs before that. */
export let policy = {} as Policy;

export function setPolicy(sent: Policy): void {
  policy = sent;
}
