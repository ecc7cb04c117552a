// A run that reads files gets more time and memory, in proportion to their size.
import { LIMITS } from "../types/limits";

type Files = ReadonlyMap<string, string> | undefined;

const MEMORY_FOR_A_MEGABYTE = 48;
const MOST_MEMORY = 1_536;
const SECONDS_FOR_A_MEGABYTE = 5;

function megabytesOf(files: Files): number {
  return Math.round([...(files?.values() ?? [])].reduce((sum, text) => sum + text.length, 0) / 1e6);
}

export function memoryFor(files: Files): number {
  return Math.min(MOST_MEMORY, LIMITS.memoryMegabytes + MEMORY_FOR_A_MEGABYTE * megabytesOf(files));
}

export function fullSecondsFor(files: Files): number {
  return LIMITS.fullRunSeconds + SECONDS_FOR_A_MEGABYTE * megabytesOf(files);
}
