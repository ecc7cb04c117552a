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
    return visitor.visitDog(this);
  }
}

class Cat extends Animal {
  accept<R>(visitor: AnimalVisitor<R>): R {
    return visitor.visitCat(this);
  }
}

interface AnimalVisitor<R> {
  visitDog(dog: Dog): R;
  visitCat(cat: Cat): R;
}

abstract class BaseAnimalVisitor<R> implements AnimalVisitor<R> {
  abstract visitDefault(animal: Animal): R;

  visitDog(dog: Dog): R {
    return this.visitDefault(dog);
  }

  visitCat(cat: Cat): R {
    return this.visitDefault(cat);
  }
}

export function greet(animal: Animal): string {
  return animal.accept(new GreetVisitor());
}

class GreetVisitor extends BaseAnimalVisitor<string> {
  visitDog(animal: Dog): string {
    return `Good dog, ${animal.name}`;
  }

  visitDefault(animal: Animal): string {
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
