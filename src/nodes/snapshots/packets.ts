abstract class Packet {}

class Move extends Packet {
  x: number;
  y: number;

  constructor(x: number = 0, y: number = 0) {
    super();
    this.x = x;
    this.y = y;
  }
}

class Chat extends Packet {
  text: string;
  loud: boolean;

  constructor(text: string = "", loud: boolean = false) {
    super();
    this.text = text;
    this.loud = loud;
  }
}

function parsePacket(bytes: number[]): Packet | undefined {
  switch (bytes[0]) {
    case 1:
      return new Move(unsignedAt(bytes, 1, 2), signedAt(bytes, 3, 1));
    case 255:
      return undefined; // Nobody listens for Chat.
    default:
      throw new Error(`no packet has the tag ${bytes[0]}`);
  }
}

const bus = eventBus("all");
bus.subscribe(Move, (move) => {
  console.log(show(move));
});

const text: string = "ff486901 01000203";
for (const chunk of packetsIn(text, 4)) {
  const packet: Packet | undefined = parsePacket(bytesOf(chunk, 4));
  if (packet !== undefined) {
    bus.publish(packet);
  }
}

