// One dog, two static types

abstract class Animal {
  name: string;

  constructor(name: string = "") {
    this.name = name;
  }
}

class Dog extends Animal {}

class Cat extends Animal {}

// Class precedence lists.
const precedence = new Map<Type, Type[]>([
  [Dog, [Dog, Animal]],
  [Cat, [Cat, Animal]],
]);

export const greet = genericFunction<[Animal], string>("greet", precedence)
  .when([Animal], (animal) => `Hello, ${animal.name}`)
  .when([Dog], (animal) => `Good dog, ${animal.name}`);

const dog: Dog = new Dog("Rex");
console.log(`as Dog: ${greet(dog)}`);
const animal: Animal = dog;
console.log(`as Animal: ${greet(animal)}`);
console.log(show(dog));

// Helpers left off.
