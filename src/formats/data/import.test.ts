import { describe, expect, it } from "vitest";
import { decodeBytes } from "../../codegen/runtime/decoding";
import { compile } from "../../compiler";
import { playground, runTraced } from "../../compiler/testing/harness";
import { renameField } from "../../document/type-edits";
import { dataEdit, inlineFault, keyFields } from "./data-edit";
import { fields, imported, read, shapeOf } from "./testing/importing";
import { lineOrText } from "./shape";
import { isPlaygroundText, mayBeData } from "./sniff";

describe("a table as people save it", () => {
  const CLEAN = "Name,Zip code,Price (€)\nCafé,01234,1.5\nŒuf,99999,1200\n";
  const ROWS = [
    { $type: "Row", name: "Café", zipCode: "01234", price: 1.5 },
    { $type: "Row", name: "Œuf", zipCode: "99999", price: 1200 },
  ];
  const utf16 = Buffer.from(`\ufeff${CLEAN}`, "utf16le");

  it.each([
    ["clean", CLEAN],
    ["with a byte-order mark", `\ufeff${CLEAN}`],
    ["in UTF-16", utf16],
    ["in big-endian UTF-16", Buffer.from(utf16).swap16()],
    ["in Windows-1252", Buffer.from(CLEAN.replace("€", "\x80").replace("Œ", "\x8c"), "latin1")],
    ["with tabs and CRLF", CLEAN.replaceAll(",", "\t").replaceAll("\n", "\r\n")],
    [
      "with semicolons and decimal commas",
      CLEAN.replaceAll(",", ";").replace("1.5", "1,5").replace("1200", "1.200"),
    ],
    ["under a title", `Prices, spring\n\n${CLEAN}`],
    ["under a padded title", `Prices,,\n,,\n${CLEAN}`],
    ["in a Markdown fence", `\`\`\`csv\n${CLEAN}\`\`\`\n`],
    ["under a sep= line", `sep=,\n${CLEAN}`],
    ["with blank rows", CLEAN.replaceAll("\n", "\n\n,,\n")],
    ["with every cell quoted", CLEAN.replace(/[^,\n]+/g, '"$&"')],
  ])("reads the same %s", (_, content) => {
    expect(read(decodeBytes(Buffer.from(content)).text)).toEqual(ROWS);
  });

  it("refuses a mix of encodings, which either reading would garble", () => {
    const mixed = Buffer.concat([Buffer.from(CLEAN), Buffer.from("é,1,2", "latin1")]);
    expect(() => decodeBytes(mixed)).toThrow(/line 4 is in another encoding/);
  });

  it("keeps a heading row that starts with a blank", () => {
    expect(fields(",a,b\n0,x,y\n1,z,w")).toEqual([["column1: number", "a: string", "b: string"]]);
  });

  it("keeps delimiters, quotes and line breaks in quoted cells", () => {
    expect(read('a,b\n"x, ""y""\n\nz",1')[0].a).toBe('x, "y"\n\nz');
  });

  it("lets one column settle the decimal mark of another", () => {
    expect(read("a;b\n1,250;2,5")[0].a).toBe(1.25);
  });

  it("asks for the decimal mark where nothing shows it", () => {
    expect(() => read("a;b\n1,250;x")).toThrow(/line 2: a is "1,250".*decimal mark/);
    expect([",", "."].map((mark) => read("a;b\n1,250;x", { decimal: mark })[0].a)).toEqual([
      1.25, 1250,
    ]);
  });

  it("keeps dates, versions and long codes as text", () => {
    expect(fields("a,b,c\n01.02.2024,1.2.3,12345678901234567890")).toEqual([
      ["a: string", "b: string", "c: string"],
    ]);
  });

  it("says which cell makes a column of numbers text", () => {
    expect(shapeOf("a,b\n1,x\n?,x\n3,x").notes).toMatchObject([
      {
        text: "a is read as text, because line 3 holds “?”.",
        offer: { choices: { blanks: ["?"] } },
      },
    ]);
    expect(read("a,b\n1,x\n?,x\n3,x", { blanks: ["?"] }).map(({ a }) => a)).toEqual([1, null, 3]);
  });

  it.each([
    ['a,b\n1,"x\n2,y', /line 2 opens a quote/],
    ["a,b\n1,2\n3,4\n5,6,7", /line 4 has 3 cells under 2 headings/],
    ["a,b\n1,2,3\n4,5,6", /line 2 has 3 cells under 2 headings/],
    ["a,b\n", /no rows/],
    [" \n", /nothing in it/],
    ["PK\x03\x04", /save the sheet as CSV/],
    ['{"a":1}\n{"a":', /line 2/],
    ['[\n  {"a": 1},\n  {"a" 2}\n]', /line 3/i],
    ['[{"a":"//"},\n]', /line 1 has a trailing comma/],
    ['// rows\n[{"a":1}]', /line 1 has a comment/],
    ['{"a":1}\n{"a":NaN}', /line 2 has NaN/],
    ["[]", /no items/],
  ])("names the cause in %j", (text, cause) => {
    expect(() => read(text)).toThrow(cause);
  });
});

describe("an import runs alike inline and from a file", () => {
  it("with headings that are not identifiers", async () => {
    expect(
      await imported(
        "class,2nd try,__proto__,constructor,a,a,%,toString\nx,1,yes,c,,d,e,f\ny,2,no,c,3,d,e,f",
      ),
    ).toEqual([
      "class column2ndTry proto columnConstructor a a2 column toString",
      "x 1 true c null d e f",
      "y 2 false c 3 d e f",
    ]);
  });

  it("with nested JSON, missing keys and a byte-order mark", async () => {
    const text =
      '\ufeff{"rows":[{"id":1,"home town":{"zip":"01"},"pets":[{"age":2}],"x":1},{"id":2,"home town":{"zip":"02"}}]}';
    expect(fields(text)).toEqual([
      ["id: number", "homeTown: HomeTown", "pets: Pet[]", "x: number?"],
      ["zip: string"],
      ["age: number"],
    ]);
    expect((await imported(text)).slice(1)).toEqual([
      "1 HomeTown { zip: '01' } [ Pet { age: 2 } ] 1",
      "2 HomeTown { zip: '02' } [] null",
    ]);
  });

  it("with JSON Lines, and with a list of plain values", async () => {
    expect(await imported('{"a":1}\r\n\r\n{"a":2}\r\n')).toEqual(["a", "1", "2"]);
    expect(await imported("[1, 2]")).toEqual(["(value)", "1", "2"]);
  });

  it("with items that name the playground's classes", async () => {
    const before = playground({
      types: [{ name: "Pear", fields: [{ name: "weight", type: "number" }] }],
    });
    expect(await imported('[{"$type":"Pear","weight":2}]', {}, before)).toEqual(["weight", "2"]);
    await expect(imported('[{"$type":"Pear","colour":2}]', {}, before)).rejects.toThrow(
      /Item 1.*colour/,
    );
  });

  it("through a factory, which makes a class that exists where a key names one", async () => {
    const before = playground({
      types: [{ name: "Pear", fields: [{ name: "weight", type: "number" }] }],
    });
    expect(
      await imported(
        "kind,weight\nred apple,1\npear,2\nRed Apple,3\n7,4\n,5",
        { keyField: "kind" },
        before,
      ),
    ).toEqual([
      "(class) weight",
      "RedApple 1",
      "Pear 2",
      "RedApple 3",
      "RowKind7 4",
      "RowKindBlank 5",
    ]);
  });
});

it.each(["price\n3\n", "Price\n3\n", '[{"price":3}]'])(
  "a renamed field still reads its column of %j",
  async (text) => {
    const before = playground({});
    const { edit } = dataEdit(
      { shape: shapeOf(text), values: read(text), label: "", file: "rows.txt" },
      before,
    );
    const renamed = compile(renameField("Row", "price", "cost")(edit(before)));
    expect(await runTraced(renamed, { files: new Map([["rows.txt", text]]) })).toEqual({
      lines: ["cost", "3"],
    });
  },
);

it("sends long lists and classless objects to a file", () => {
  const faultOf = (text) => inlineFault(shapeOf(text), read(text));
  expect(faultOf(`a\n${"x\n".repeat(1000)}`)).toBeUndefined();
  expect(faultOf(`a\n${"x\n".repeat(1001)}`)).toMatch(/1,000/);
  expect(faultOf('[{"a":{"b":1}},{"a":2}]')).toMatch(/no class/);
});

it("offers as keys only the columns with few values", () => {
  const text = `id,kind\n${Array.from({ length: 60 }, (_, id) => `${id},k${id % 2}`).join("\n")}`;
  expect(keyFields(shapeOf(text), read(text))).toEqual(["kind"]);
});

it("tells a playground from data, and data from a stray word", () => {
  const texts = [
    '{"format":1}',
    '{"format":1,"nodes":[',
    '{"format":1}\n{"format":2}',
    '[{"format":1}]',
    '{"a":{"format":1}}',
  ];
  expect(texts.map(isPlaygroundText)).toEqual([true, true, false, false, false]);
  expect(["a\n1", "[1]", "hello\n"].map(mayBeData)).toEqual([true, true, false]);
});

it("takes a typed row to leave out for a line only if it could be one", () => {
  const typed = ["7", "Total", "0", "007", "12345678901234567890"];
  expect(typed.map(lineOrText)).toEqual([7, "Total", "0", "007", "12345678901234567890"]);
  expect(read("id,n\n007,1\n008,2", { leaveOut: [lineOrText("007")] })).toEqual([
    { $type: "Row", id: "008", n: 2 },
  ]);
});
