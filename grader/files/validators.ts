// The build replaces this file with the code that ajv generates, because compiling a schema costs more than grading.
import { Ajv, type ValidateFunction } from 'ajv';
import assignment from '../../schemas/assignment.schema.json' with { type: 'json' };
import batchRecord from '../../schemas/batch-record.schema.json' with { type: 'json' };
import batchState from '../../schemas/batch-state.schema.json' with { type: 'json' };
import cases from '../../schemas/cases.schema.json' with { type: 'json' };
import manifest from '../../schemas/manifest.schema.json' with { type: 'json' };
import type { AssignmentFile } from '../assignment/types.ts';
import type { BatchRecord, BatchState } from '../batch/out/types.ts';
import type { CaseFile, Manifest } from '../cases/types.ts';

/** Holds each schema under the name of its validator. */
export const ajv: Ajv = new Ajv({
  allErrors: true,
  verbose: true,
  allowUnionTypes: true,
  code: { source: true, esm: true },
});

function validator<T>(name: string, schema: object): ValidateFunction<T> {
  return ajv.addSchema(schema, name).getSchema(name) as ValidateFunction<T>;
}

export const validateAssignment = validator<AssignmentFile>('validateAssignment', assignment);
export const validateCases = validator<CaseFile>('validateCases', cases);
export const validateManifest = validator<Manifest>('validateManifest', manifest);
export const validateBatchState = validator<BatchState>('validateBatchState', batchState);
export const validateBatchRecord = validator<BatchRecord>('validateBatchRecord', batchRecord);
