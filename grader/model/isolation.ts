/** What stands between a submission and the machine. docs/security.md describes each. */
export type IsolationLayer = 'context' | 'process' | 'permission' | 'bubblewrap' | 'prlimit';
