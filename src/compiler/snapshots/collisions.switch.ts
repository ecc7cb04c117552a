// Colliding shapes

abstract class Shape {}

class Circle extends Shape {
  radius: number;

  constructor(radius: number = 1) {
    super();
    this.radius = radius;
  }

  get kind(): "Circle" {
    return "Circle";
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

  get kind(): "Rectangle" {
    return "Rectangle";
  }
}

type AnyShape = Circle | Rectangle;

export function collide(a: Shape, b: Shape): string {
  return collideByKind(a as AnyShape, b as AnyShape);
}

function collideByKind(a: AnyShape, b: AnyShape): string {
  switch (a.kind) {
    case "Circle":
      switch (b.kind) {
        case "Circle":
          return `touch within ${a.radius + b.radius}`;
        case "Rectangle":
          return `test a circle against a side of ${b.width}`;
        default:
          return unhandled(b);
      }
    case "Rectangle":
      return "compare bounding boxes";
    default:
      return unhandled(a);
  }
}

const shapes: Shape[] = [new Circle(2), new Rectangle(3, 4)];

for (const a of shapes) {
  for (const b of shapes) {
    console.log(collide(a, b));
  }
}

// Helpers left off.
