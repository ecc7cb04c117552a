 = multimethod<[Shape], number>("area")
  .when([Circle], (shape) => 3)
  .when([Rectangle], (shape) => shape.width * shape.height);

function keepsNumber(item: number): boolean {
  return item > 5;
}

function addNumber(total: number, item: number): number {
  return total + item;
}

function measure(shapes: Shape[], onOut: (number: number) => void): void {
  let runningTotal: number = 0;

  for (const shape of shapes) {
    const number: number = area(shape);
    if (keepsNumber(number)) {
      runningTotal = addNumber(runningTotal, number);
    }
  }

  onOut(runningTotal);
}

const measureShapes: Shape[] = [];

const shapes: Shape[] = [new Circle(1), new Square(3, 4), new Rectangle(3, 4)];
for (const shape of shapes) {
  measureShapes.push(shape);
}

measure(measureShapes, (number) => {
  console.log(number);
});

const measureShapes2: Square[] = [];

const square: Square = new Square(3, 4);
measureShapes2.push(square);

measure(measureShapes2, (number) => {
  console.log(number);
});

