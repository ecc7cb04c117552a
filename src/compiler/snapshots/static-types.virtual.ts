// One dog, two static types

abstract class Animal {
  name: string;

  constructor(name: string = "") {
    this.name = name;
  }

  greet(): string {
    return `Hello, ${this.name}`;
  }
}

class Dog extends Animal {
  greet(): string {
    return `Good dog, ${this.name}`;
  }
}

class Cat extends Animal {}

const dog: Dog = new Dog("Rex");
console.log(`as Dog: ${dog.greet()}`);
const animal: Animal = dog;
console.log(`as Animal: ${animal.greet()}`);
console.log(show(dog));

// Helpers left off.
