// One dog, two static types

abstract class Animal {
  name: string;

  constructor(name: string = "") {
    this.name = name;
  }
}

class Dog extends Animal {
  get kind(): "Dog" {
    return "Dog";
  }
}

class Cat extends Animal {
  get kind(): "Cat" {
    return "Cat";
  }
}

type AnyAnimal = Dog | Cat;

export function greet(animal: Animal): string {
  return greetByKind(animal as AnyAnimal);
}

function greetByKind(animal: AnyAnimal): string {
  switch (animal.kind) {
    case "Dog":
      return `Good dog, ${animal.name}`;
    case "Cat":
      return greetAnimal(animal);
    default:
      return unhandled(animal);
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
