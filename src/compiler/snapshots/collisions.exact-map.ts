// Colliding shapes

abstract class Shape {}

class Circle extends Shape {
  radius: number;

  constructor(radius: number = 1) {
    super();
    this.radius = radius;
  }
}

class Rectangle extends Shape {
  width: number;
  height: number;

  constructor(width: number = 3, height: number = 4) {
    super();
    this.width = width;
    this.height = height;
  }
}

const collideByClass = classMap<[Shape, Shape], string>();
collideByClass.set([Shape, Shape], (a, b) => "compare bounding boxes");
collideByClass.set(
  [Circle, Circle],
  (a, b) => `touch within ${a.radius + b.radius}`,
);
collideByClass.set(
  [Circle, Rectangle],
  (a, b) => `test a circle against a side of ${b.width}`,
);

export function collide(a: Shape, b: Shape): string {
  const handler = collideByClass.get([classOf(a), classOf(b)]);
  return handler ? handler(a, b) : noMethod("collide", [a, b]);
}

const shapes: Shape[] = [new Circle(2), new Rectangle(3, 4)];

for (const a of shapes) {
  for (const b of shapes) {
    console.log(collide(a, b));
  }
}

// Helpers left off.
