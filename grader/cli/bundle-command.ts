import type { Command } from 'commander';

export function addBundleCommand(_program: Command): void {}
