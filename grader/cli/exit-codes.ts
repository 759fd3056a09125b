export const EXIT = { ok: 0, notAccepted: 1, usage: 2, graderFailed: 3 } as const;
