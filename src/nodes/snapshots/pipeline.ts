function square(item: number): number {
  return item * item;
}

function isEven(item: number): boolean {
  return item % 2 === 0;
}

function addNumber(total: number, item: number): number {
  return total + item;
}

const allNumbers: number[] = [];

const numbers: number[] = range(1, 6);
for (const number of numbers) {
  const number2: number = square(number);
  if (isEven(number2)) {
    allNumbers.push(number2);
  }
}

let total2: number = 0;
for (const item2 of allNumbers) {
  total2 = addNumber(total2, item2);
}
console.log(total2);

//#region Helpers
/** From `first` to `last`, both included. */
function range(first: number, last: number, step = 1): number[] {
  // The small margin keeps 0.3 in a range that reaches it by steps of 0.1.
  const count = Math.floor((last - first) / step + 1e-9) + 1;
  const numbers: number[] = [];
  for (let i = 0; i < count; i++) numbers.push(first + i * step);
  return numbers;
}
//#endregion

export {};
