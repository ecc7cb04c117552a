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
  const number2: number = square(number);
  if (isEven(number2)) {
    runningTotal = addNumber(runningTotal, number2);
  }
}

console.log(runningTotal);

export {};
