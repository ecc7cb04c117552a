import { expect, test } from "vitest";
import { typeErrors } from "../../compiler/testing/harness";
import { compiledJava, ran } from "../testing/java";

const JAVA = `import java.util.function.Supplier;
interface Round {}
class Shape {}
class Circle extends Shape implements Round { int r = 2; }
class Dot extends Circle {}
class Pair {
    final Shape first = new Circle();
    Shape second = new Dot();
    boolean empty() { second = null; return true; }
}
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
    static int both(Shape a, Shape b) {
        if (a instanceof Circle left && b instanceof Dot right) return left.r + right.r;
        return 0;
    }
    static int chosen(Shape s) { return s instanceof Dot d ? d.r + 1 : s instanceof Circle c ? c.r : 0; }
    static int unlike(Object o) {
        if (!(o instanceof Circle ring) || ring.r != 2) return 0;
        return ring.r;
    }
    static int otherwise(Shape s) {
        int n = 0;
        if (!(s instanceof Circle round)) n = -1;
        else if (round.r > 1) n = round.r;
        return n;
    }
    static int parts(Object o) {
        if (o instanceof Pair pair && pair.second instanceof Dot inner) return inner.r;
        return 0;
    }
    static int emptied(Pair pair) {
        if (pair.first instanceof Circle one && pair.second instanceof Dot two && pair.empty()) return one.r + two.r;
        return 0;
    }
    static boolean sideways(Pair pair) { return make(pair) instanceof Round r && r != null; }
    static Pair make(Pair pair) { return pair; }
    public static void main(String[] args) {
        System.out.println(blank("") + " " + blank("a") + " " + blank(1));
        for (Shape s : new Shape[] { new Dot(), new Shape(), null })
            System.out.println(ladder(s) + " " + guard(s) + " " + leaking(s) + " " + reassigned(s) + " " + same(s) + " " + changed(s) + " " + chained(s));
        for (Shape s : new Shape[] { new Dot(), new Circle(), null })
            System.out.println(both(s, s) + " " + chosen(s) + " " + unlike(s) + " " + otherwise(s));
        System.out.println(parts(new Pair()) + " " + emptied(new Pair()) + " " + sideways(new Pair()));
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
    "4 3 2 2",
    "0 2 2 2",
    "0 0 0 -1",
    "2 4 false",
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
  [
    "two arguments",
    /if \(a instanceof Circle && b instanceof Dot\) \{\s+const left: Circle = a;\s+const right: Dot = b;/,
  ],
  ["a conditional", /return s instanceof Dot \? .*s\.r \+ 1.* : s instanceof Circle \? s\.r : 0;/],
  [
    "a guard with more to test",
    /if \(!\(o instanceof Circle\) \|\| o\.r !== 2\) \{[^}]+\}\s+const ring: Circle = o;/,
  ],
  ["an else branch", /\} else \{\s+const round: Circle = s;/],
  [
    "a field",
    /if \(o instanceof Pair && o\.second instanceof Dot\) \{\s+const pair: Pair = o;\s+const inner: Dot = o\.second;/,
  ],
])("the variable of %s is written as one would by hand", (_, code) => {
  expect(compiled.program.text).toMatch(code);
});
