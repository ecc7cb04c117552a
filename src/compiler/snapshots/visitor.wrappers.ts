// One dog, two static types

abstract class Animal {
  name: string;

  constructor(name: string = "") {
    this.name = name;
  }
}

// Dog is locked: it is not ours to edit.
class Dog extends Animal {
  declare readonly isDog: true; // tells look-alikes apart
}

class Cat extends Animal {
  declare readonly isCat: true; // tells look-alikes apart

  accept<R>(visitor: AnimalVisitor<R>): R {
    return visitor.visitCat(this);
  }
}

interface AnimalVisitor<R> {
  visitDog(dog: Dog): R;
  visitCat(cat: Cat): R;
}

interface VisitableAnimal {
  accept<R>(visitor: AnimalVisitor<R>): R;
}

class DogWrapper implements VisitableAnimal {
  readonly value: Dog;

  constructor(value: Dog) {
    this.value = value;
  }

  accept<R>(visitor: AnimalVisitor<R>): R {
    return visitor.visitDog(this.value);
  }
}

function visitable(value: unknown): VisitableAnimal {
  if (value instanceof Cat) return value;
  if (value instanceof Dog) return new DogWrapper(value);
  return noMethod("accept", [value]);
}

export function greet(animal: Animal): string {
  return visitable(animal).accept(new GreetVisitor());
}

class GreetVisitor implements AnimalVisitor<string> {
  visitDog(animal: Dog): string {
    return `Good dog, ${animal.name}`;
  }

  visitCat(animal: Cat): string {
    return greetAnimal(animal);
  }
}

function greetAnimal(animal: Animal): string {
  return `Hello, ${animal.name}`;
}

const dog: Dog = new Dog("Rex");
console.log(`as Dog: ${greet(dog)}`);
const animal: Animal = dog;
console.log(`as Animal: ${greet(animal)}`);
console.log(show(dog));

// Helpers left off.
