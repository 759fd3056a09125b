/** What stands between a submission and the machine. docs/security.md describes each. */
export type IsolationLayer = 'context' | 'process' | 'permission' | 'audit' | 'bubblewrap' | 'prlimit';

/** `strict` refuses to run without the system's sandbox. */
export type Isolation = 'auto' | 'strict';
