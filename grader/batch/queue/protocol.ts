// What a batch and its workers keep in Redis. Only those of one build ever read each other's jobs.
import { hashOf } from '../../model/cases/case-set.ts';

export const PREFIX = 'dp-grader';

/** Whatever a batch leaves behind is gone after this long. */
export const KEEP_SECONDS = 24 * 60 * 60;

export interface JobData {
  build: string;
  setupId: string;
  files: { path: string; base64: string }[];
}

/** Each build has a queue of its own, so that a worker cannot take, and so hold up, work that it must refuse. */
export const queueName = (build: string): string => `grading-${hashOf(build).slice(0, 16)}`;

export const setupKey = (setupId: string): string => `${PREFIX}:setup:${setupId}`;
