// One dog, two static types

abstract class Animal {
  name: string;

  constructor(name: string = "") {
    this.name = name;
  }
}

class Dog extends Animal {}

class Cat extends Animal {}

function greetAnimal(animal: Animal): string {
  return `Hello, ${animal.name}`;
}

function greetDog(animal: Dog): string {
  return `Good dog, ${animal.name}`;
}

const dog: Dog = new Dog("Rex");
// To the compiler dog is a Dog, so it picks greet(Dog).
console.log(`as Dog: ${greetDog(dog)}`);
const animal: Animal = dog;
// To the compiler animal is an Animal, so it picks greet(Animal).
console.log(`as Animal: ${greetAnimal(animal)}`);
console.log(show(dog));

// Helpers left off.
