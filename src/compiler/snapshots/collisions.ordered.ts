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

// Class precedence lists.
const precedence = new Map<Type, Type[]>([
  [Circle, [Circle, Shape]],
  [Rectangle, [Rectangle, Shape]],
]);

export const collide = genericFunction<[Shape, Shape], string>(
  "collide",
  precedence,
)
  .when([Shape, Shape], (a, b) => "compare bounding boxes")
  .when([Circle, Circle], (a, b) => `touch within ${a.radius + b.radius}`)
  .when(
    [Circle, Rectangle],
    (a, b) => `test a circle against a side of ${b.width}`,
  );

const shapes: Shape[] = [new Circle(2), new Rectangle(3, 4)];

for (const a of shapes) {
  for (const b of shapes) {
    console.log(collide(a, b));
  }
}

// Helpers left off.
