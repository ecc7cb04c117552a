// One dog, two static types

abstract class Animal {
  name: string;

  constructor(name: string = "") {
    this.name = name;
  }
}

class Dog extends Animal {
  declare readonly isDog: true; // tells look-alikes apart
}

class Cat extends Animal {}

export function greet(animal: Animal): string {
  return `Hello, ${animal.name}`;
  // Never reached: if (animal instanceof Dog) return greetDog(animal);
}

function greetDog(animal: Dog): string {
  return `Good dog, ${animal.name}`;
}

const dog: Dog = new Dog("Rex");
console.log(`as Dog: ${greet(dog)}`);
const animal: Animal = dog;
console.log(`as Animal: ${greet(animal)}`);
console.log(show(dog));

// Helpers left off.
