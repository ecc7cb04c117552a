import { expect, test } from "vitest";
import { timesOf } from "./dates";

const read = (...texts) => timesOf(texts)?.map((time) => time && new Date(time).toISOString().slice(0, 16));

test.each([
  [
    ["Sep 1 2009", "March 12, 2010", "3 Feb 2001", "Jan 2000", "07-Dec-1999"],
    ["2009-09-01", "2010-03-12", "2001-02-03", "2000-01-01", "1999-12-07"],
  ],
  [
    ["13/01/2020", "02/01/2021"],
    ["2020-01-13", "2021-01-02"],
  ],
  [
    ["1/13/2020", "2/1/2021"],
    ["2020-01-13", "2021-02-01"],
  ],
  [
    ["2/1/2020", "3/1/2021"],
    ["2020-02-01", "2021-03-01"],
  ],
  [
    ["02.03.2020", "04.01.2021"],
    ["2020-03-02", "2021-01-04"],
  ],
])("%j are dates", (texts, days) => expect(read(...texts)).toEqual(days.map((day) => `${day}T00:00`)));

test("a time of day counts, and a blank stays blank", () =>
  expect(read("Sep 1 2009 12:05 AM", "", "Sep 1 2009, 3:00 pm")).toEqual([
    "2009-09-01T00:05",
    null,
    "2009-09-01T15:00",
  ]));

test("dates that read two ways, and other text, are not taken for dates", () =>
  expect([read("02/03/2020", "04/01/2021"), read("Sep 1 2009", "soon"), read("Room 1 2009")]).toEqual([
    undefined,
    undefined,
    undefined,
  ]));
