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
  const numberFromSquare: number = square(number);
  if (isEven(numberFromSquare)) {
    runningTotal = addNumber(runningTotal, numberFromSquare);
  }
}

console.log(runningTotal);

export {};
