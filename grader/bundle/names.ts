export const BUNDLE_NAMES = ['student', 'gradescope', 'prairielearn', 'classroom50', 'github'] as const;

export type BundleName = (typeof BUNDLE_NAMES)[number];
