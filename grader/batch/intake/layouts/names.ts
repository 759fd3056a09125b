export const LAYOUT_NAMES = ['canvas', 'moodle', 'blackboard', 'brightspace', 'gradescope', 'plain'] as const;

export type LayoutName = (typeof LAYOUT_NAMES)[number];
