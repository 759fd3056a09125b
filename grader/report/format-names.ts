export const FORMAT_NAMES = ['text', 'json'] as const;

export type FormatName = (typeof FORMAT_NAMES)[number];
