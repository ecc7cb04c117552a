// One dog, two static types

abstract class Animal {
  name: string;

  constructor(name: string = "") {
    this.name = name;
  }

  abstract accept<R>(visitor: AnimalVisitor<R>): R;
}

class Dog extends Animal {
  accept<R>(visitor: AnimalVisitor<R>): R {
    // visit(this): here this is a Dog, so the compiler picks visit(Dog).
    return visitor.visit_Dog(this);
  }
}

class Cat extends Animal {
  accept<R>(visitor: AnimalVisitor<R>): R {
    // visit(this): here this is a Cat, so the compiler picks visit(Cat).
    return visitor.visit_Cat(this);
  }
}

interface AnimalVisitor<R> {
  visit_Dog(dog: Dog): R;
  visit_Cat(cat: Cat): R;
}

export function greet(animal: Animal): string {
  return animal.accept(new GreetVisitor());
}

class GreetVisitor implements AnimalVisitor<string> {
  visit_Dog(animal: Dog): string {
    return `Good dog, ${animal.name}`;
  }

  visit_Cat(animal: Cat): string {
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
