function square(item: number): number {
  return item * item;
}

function isEven(item: number): boolean {
  return item % 2 === 0;
}

function addNumber(total: number, item: number): number {
  return total + item;
}

let runningTotal: number = 0;

for (let number = 1; number <= 6; number++) {
  const isEvenNumber: number = square(number);
  if (isEven(isEvenNumber)) {
    runningTotal = addNumber(runningTotal, isEvenNumber);
  }
}

console.log(runningTotal);

export {};
