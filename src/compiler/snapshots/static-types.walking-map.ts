// One dog, two static types

abstract class Animal {
  name: string;

  constructor(name: string = "") {
    this.name = name;
  }
}

class Dog extends Animal {}

class Cat extends Animal {}

const greetByClass = classMap<[Animal], string>();
greetByClass.set([Animal], (animal) => `Hello, ${animal.name}`);
greetByClass.set([Dog], (animal) => `Good dog, ${animal.name}`);

export function greet(animal: Animal): string {
  for (const animalType of lineage(classOf(animal))) {
    const handler = greetByClass.get([animalType]);
    if (handler) return handler(animal);
  }
  return noMethod("greet", [animal]);
}

const dog: Dog = new Dog("Rex");
console.log(`as Dog: ${greet(dog)}`);
const animal: Animal = dog;
console.log(`as Animal: ${greet(animal)}`);
console.log(show(dog));

// Helpers left off.
