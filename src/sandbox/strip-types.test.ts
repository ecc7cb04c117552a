import { expect, test } from "vitest";
import { compiledJava } from "../java/testing/java";
import { stripTypes } from "./strip-types";

test("a program with Java's library comes out the same as when it is stripped whole", () => {
  for (const value of ['List.of("$&")', 'List.of("b")', "Optional.of(1)"]) {
    const { traced } = compiledJava(`System.out.println(java.util.${value});`).program;
    expect(traced).toContain("//#region Java's library\n");
    expect(stripTypes(traced, true)).toBe(stripTypes(traced));
  }
});
