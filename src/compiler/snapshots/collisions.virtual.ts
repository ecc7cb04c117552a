// Colliding shapes

abstract class Shape {
  collideShape(b: Shape): string {
    return "compare bounding boxes";
  }
}

class Circle extends Shape {
  radius: number;

  constructor(radius: number = 1) {
    super();
    this.radius = radius;
  }

  collideCircle(b: Circle): string {
    return `touch within ${this.radius + b.radius}`;
  }

  collideRectangle(b: Rectangle): string {
    return `test a circle against a side of ${b.width}`;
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

const shapes: Shape[] = [new Circle(2), new Rectangle(3, 4)];

for (const a of shapes) {
  for (const b of shapes) {
    // To the compiler a is a Shape and b is a Shape, so it picks
    // collide(Shape).
    console.log(a.collideShape(b));
  }
}

export {};
