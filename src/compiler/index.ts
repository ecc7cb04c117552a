// From a playground to its problems, its wire types and its program.
import type { Program } from "../codegen/program";
import type { Playground } from "../document/schema";
import { check } from "./check";
import type { Checked } from "./check";
import { writeProgram } from "./write-program";

export interface Compiled extends Checked {
  program: Program;
}

export function compile(playground: Playground): Compiled {
  const checked = check(playground);
  return { ...checked, program: writeProgram(checked) };
}
