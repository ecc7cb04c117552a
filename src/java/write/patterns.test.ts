import { expect, test } from "vitest";
import { typeErrors } from "../../compiler/testing/harness";
import { compiledJava, ran } from "../testing/java";

const JAVA = `import java.util.function.Supplier;
interface Round {}
class Shape {}
class Circle extends Shape implements Round { int r = 2; }
class Dot extends Circle {}
public class Main {
    static int ladder(Shape s) {
        if (s instanceof Circle circle) return circle.r;
        else if (s instanceof Dot dot) return dot.r + 1;
        else if (s instanceof Round round) return round == null ? 1 : 2;
        return 0;
    }
    static int chained(Shape s) {
        if (s instanceof Circle big && big.r > 1) { s = null; return big.r; }
        else if (s instanceof Circle big) return -big.r;
        return 0;
    }
    static boolean blank(Object o) { return o instanceof String text && text.isEmpty(); }
    static int guard(Object o) {
        if (!(o instanceof Circle that)) return -1;
        o = null;
        Supplier<Integer> later = () -> that.r;
        return later.get();
    }
    static int leaking(Shape s) {
        if (s instanceof Circle kept) s = null; else return -1;
        return kept.r;
    }
    static int reassigned(Shape s) {
        if (s instanceof Circle own) { own = new Dot(); own.r = 5; return own.r + ((Circle) s).r; }
        return -1;
    }
    static boolean same(Object other) { return other instanceof Circle c && c.r == 2; }
    static boolean changed(Object o) { return o instanceof Circle was && (o = null) == null && was.r == 2; }
    public static void main(String[] args) {
        System.out.println(blank("") + " " + blank("a") + " " + blank(1));
        for (Shape s : new Shape[] { new Dot(), new Shape(), null })
            System.out.println(ladder(s) + " " + guard(s) + " " + leaking(s) + " " + reassigned(s) + " " + same(s) + " " + changed(s) + " " + chained(s));
    }
}`;
const compiled = compiledJava(JAVA);

test("pattern variables behave as under java 17, and pass strict tsc", async () => {
  const { lines } = await ran(compiled);
  expect(lines).toEqual([
    "true false false",
    "2 2 2 7 true true 2",
    "0 -1 -1 -1 false false 0",
    "0 -1 -1 -1 false false 0",
  ]);
  expect(typeErrors([compiled.program.text])).toEqual([]);
});

test.each([
  ["a branch", /if \(s instanceof Circle\) \{\s+const circle: Circle = s;/],
  [
    "a chain",
    /if \(s instanceof Circle && s\.r > 1\) \{\s+const big: Circle = s;[^}]+\} else if \(s instanceof Circle\) \{\s+const big:/,
  ],
  ["a guard", /if \(!\(o instanceof Circle\)\) \{[^}]+\}\s+const that: Circle = o;/],
  ["a returned test", /return other instanceof Circle && other\.r === 2;/],
])("the variable of %s is written as one would by hand", (_, code) => {
  expect(compiled.program.text).toMatch(code);
});
