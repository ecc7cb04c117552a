// Crates that remember what they hold

abstract class Fruit {}

class Apple extends Fruit {}

class Tomato extends Fruit {}

class Crate<T extends Fruit> {
  item: T;

  constructor(item: T) {
    this.item = item;
  }
}

// Type tokens. A value that carries one keeps its type arguments at run time.
const CrateOfApple = typeToken<Crate<Apple>>("Crate<Apple>", Crate);
const CrateOfTomato = typeToken<Crate<Tomato>>("Crate<Tomato>", Crate);
setAncestors(CrateOfApple, [Crate]);
setAncestors(CrateOfTomato, [Crate]);

export const route = multimethod<[unknown], string>("route")
  .when([CrateOfApple], (crate) => "to the press")
  .when([CrateOfTomato], (crate) => "to the kitchen");

const crates: Crate<Fruit>[] = [
  withType(new Crate<Tomato>(new Tomato()), CrateOfTomato),
  withType(new Crate<Apple>(new Apple()), CrateOfApple),
];
for (const crate of crates) {
  console.log(route(crate));
}

