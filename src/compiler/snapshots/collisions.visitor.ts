// Colliding shapes

abstract class Shape {
  abstract accept<R>(visitor: ShapeVisitor<R>): R;
}

class Circle extends Shape {
  radius: number;

  constructor(radius: number = 1) {
    super();
    this.radius = radius;
  }

  accept<R>(visitor: ShapeVisitor<R>): R {
    return visitor.visitCircle(this);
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

  accept<R>(visitor: ShapeVisitor<R>): R {
    return visitor.visitRectangle(this);
  }
}

interface ShapeVisitor<R> {
  visitCircle(circle: Circle): R;
  visitRectangle(rectangle: Rectangle): R;
}

export function collide(a: Shape, b: Shape): string {
  return a.accept(new CollideVisitor(b));
}

class CollideVisitor implements ShapeVisitor<string> {
  readonly b: Shape;

  constructor(b: Shape) {
    this.b = b;
  }

  visitCircle(a: Circle): string {
    return this.b.accept(new CollideCircleVisitor(a));
  }

  visitRectangle(a: Rectangle): string {
    return this.b.accept(new CollideShapeVisitor(a));
  }
}

class CollideCircleVisitor implements ShapeVisitor<string> {
  readonly a: Circle;

  constructor(a: Circle) {
    this.a = a;
  }

  visitCircle(b: Circle): string {
    return collideCircleCircle(this.a, b);
  }

  visitRectangle(b: Rectangle): string {
    return collideCircleRectangle(this.a, b);
  }
}

class CollideShapeVisitor implements ShapeVisitor<string> {
  readonly a: Shape;

  constructor(a: Shape) {
    this.a = a;
  }

  visitCircle(b: Circle): string {
    return collideShapeShape(this.a, b);
  }

  visitRectangle(b: Rectangle): string {
    return collideShapeShape(this.a, b);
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
    console.log(collide(a, b));
  }
}
