"""The numbers of the last load request. sandbox/policy.ts gives the reason for each."""

from __future__ import annotations

steps_between_starts: int
max_call_depth: int
max_output: int
max_reads_at_end: int
max_error_length: int
free_characters: int
characters_per_step: int
min_bulk_steps: int
hoard_share: float
min_hoard_bytes: int
heartbeat_seconds: float
budgets_per_load: int
max_reported_statements: int
max_functions: int
max_value_depth: int
max_fields: int
max_label_length: int
max_integer_bits: int
max_tables: int
table_corner: int
max_table_size: int
max_keys: int


def take(sent: dict[str, float]) -> None:
    for name, number in sent.items():
        globals()["".join(f"_{letter.lower()}" if letter.isupper() else letter for letter in name)] = number
