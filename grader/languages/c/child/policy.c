/* The numbers of the last load request. sandbox/policy.ts gives the reason for each. */
#include "harness.h"

struct policy policy;

void policy_take(const struct grade_value *sent) {
  policy.steps_between_starts = (int64_t)json_number(sent, "stepsBetweenStarts");
  policy.min_bulk_steps = (int64_t)json_number(sent, "minBulkSteps");
  policy.max_call_depth = (int)json_number(sent, "maxCallDepth");
  policy.max_reads_at_end = (int)json_number(sent, "maxReadsAtEnd");
  policy.max_output = (size_t)json_number(sent, "maxOutput");
  policy.max_error_length = (size_t)json_number(sent, "maxErrorLength");
  policy.free_characters = (size_t)json_number(sent, "freeCharacters");
  policy.characters_per_step = (size_t)json_number(sent, "charactersPerStep");
  policy.min_hoard_bytes = (size_t)json_number(sent, "minHoardBytes");
  policy.hoard_share = json_number(sent, "hoardShare");
  policy.heartbeat_seconds = json_number(sent, "heartbeatSeconds");
}
