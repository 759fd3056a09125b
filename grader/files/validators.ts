// The build replaces this file with the code that ajv generates, because compiling a schema costs more than grading.
import { Ajv, type ValidateFunction } from 'ajv';
import assignment from '../../schemas/assignment.schema.json' with { type: 'json' };
import batchClass from '../../schemas/batch-class.schema.json' with { type: 'json' };
import batchRecord from '../../schemas/batch-record.schema.json' with { type: 'json' };
import batchState from '../../schemas/batch-state.schema.json' with { type: 'json' };
import cases from '../../schemas/cases.schema.json' with { type: 'json' };
import exercise from '../../schemas/exercise.schema.json' with { type: 'json' };
import manifest from '../../schemas/manifest.schema.json' with { type: 'json' };

/** Holds each schema under the name of its validator. */
export const ajv: Ajv = new Ajv({
  allErrors: true,
  verbose: true,
  allowUnionTypes: true,
  strictTuples: false,
  code: { source: true, esm: true },
});

function validator(name: string, schema: object): ValidateFunction {
  return ajv.addSchema(schema, name).getSchema(name) as ValidateFunction;
}

export const validateAssignment = validator('validateAssignment', assignment);
export const validateExercise = validator('validateExercise', exercise);
export const validateCases = validator('validateCases', cases);
export const validateManifest = validator('validateManifest', manifest);
export const validateBatchState = validator('validateBatchState', batchState);
export const validateBatchRecord = validator('validateBatchRecord', batchRecord);
export const validateBatchClass = validator('validateBatchClass', batchClass);
