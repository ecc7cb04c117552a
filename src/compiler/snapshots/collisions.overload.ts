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

function collideShapeShape(a: Shape, b: Shape): string {
  return "compare bounding boxes";
}

function collideCircleCircle(a: Circle, b: Circle): string {
  return `touch within ${a.radius + b.radius}`;
}

function collideCircleRectangle(a: Circle, b: Rectangle): string {
  return `test a circle against a side of ${b.width}`;
}

const shapes: Shape[] = [new Circle(2), new Rectangle(3, 4)];

for (const a of shapes) {
  for (const b of shapes) {
    // To the compiler a is a Shape and b is a Shape, so it picks collide(Shape,
    // Shape).
    console.log(collideShapeShape(a, b));
  }
}

export {};
