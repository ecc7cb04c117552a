// One dog, two static types

abstract class Animal {
  name: string;

  constructor(name: string = "") {
    this.name = name;
  }

  accept<R>(visitor: AnimalVisitor<R>): R {
    return visitor.visitAnimal(this);
  }
}

class Dog extends Animal {
  // No accept here, so it is visited as an Animal.
}

class Cat extends Animal {
  accept<R>(visitor: AnimalVisitor<R>): R {
    return visitor.visitCat(this);
  }
}

interface AnimalVisitor<R> {
  visitAnimal(animal: Animal): R;
  visitDog(dog: Dog): R;
  visitCat(cat: Cat): R;
}

export function greet(animal: Animal): string {
  return animal.accept(new GreetVisitor());
}

class GreetVisitor implements AnimalVisitor<string> {
  visitAnimal(animal: Animal): string {
    return greetAnimal(animal);
  }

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
