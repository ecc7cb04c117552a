import { expect, test } from "vitest";
import { isInTable } from "./compared-calls";

const types = (runTimeType) => ({ staticTypes: ["Shape"], runTimeTypes: [runTimeType] });
const picked = { mechanism: "visitor", types: types("Circle") };
const visitor = { mechanism: "visitor" };

test("a picked cell is explained only while its row and its column are there", () => {
  expect(isInTable(picked, [visitor], [types("Square"), types("Circle")])).toBe(true);
  expect(isInTable(picked, [visitor], [types("Square"), types("Disc")])).toBe(false);
  expect(isInTable(picked, [{ mechanism: "virtual" }], [types("Circle")])).toBe(false);
  expect(isInTable(picked, [{ ...visitor, error: { code: "locked" } }], [types("Circle")])).toBe(
    false,
  );
});
