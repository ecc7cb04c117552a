// Takes stock of parsed JSON: which shapes of object it has, and what each of their keys holds.

export type Entries = Record<string, unknown>;

export function isEntries(value: unknown): value is Entries {
  return typeof value === "object" && value !== null && !Array.isArray(value);
}

/** All the values that were seen in one place: under a key of a shape, or in a list. */
export class Slot {
  count = 0;
  /** `string`, `number`, `boolean`, `null`, or `dictionary`. */
  readonly kinds = new Set<string>();
  shapes = new Set<Shape>();
  /** The items of the lists that were seen here. */
  items: Slot | undefined;
  hasLongNumbers = false;

  /** Its shapes as they are after merging. */
  get live(): Shape[] {
    this.shapes = new Set([...this.shapes].map((shape) => shape.root));
    return [...this.shapes];
  }

  /** Its `kinds` other than null, and `object` and `list` if it has those. */
  get valueKinds(): string[] {
    return [
      ...[...this.kinds].filter((kind) => kind !== "null"),
      ...(this.shapes.size > 0 ? ["object"] : []),
      ...(this.items ? ["list"] : []),
    ];
  }

  /** This slot, and those of the items of the lists in it. */
  get nested(): Slot[] {
    return [this, ...(this.items?.nested ?? [])];
  }

  absorb(other: Slot): void {
    this.count += other.count;
    this.hasLongNumbers ||= other.hasLongNumbers;
    for (const kind of other.kinds) this.kinds.add(kind);
    for (const shape of other.shapes) this.shapes.add(shape);
    if (other.items) (this.items ??= new Slot()).absorb(other.items);
    this.unify();
  }

  /** Merges its shapes into one, unless the tags under one key tell them all apart. */
  unify(): void {
    const [first, ...others] = this.live;
    if (others.some(({ tag }) => !tag || tag.key !== first!.tag?.key))
      for (const other of others) first!.merge(other);
  }
}

/** The objects that will be of one class. */
export class Shape {
  count = 0;
  readonly slots = new Map<string, Slot>();
  tag: { key: string; value: string } | undefined;
  /** The key under which it was first met, and the shape that has that key. */
  readonly key: string;
  readonly owner: Shape | undefined;
  /** It was met in a list, so its key is a plural. */
  isListed = false;
  private mergedInto: Shape | undefined;

  constructor(key: string, owner: Shape | undefined, tag?: Shape["tag"]) {
    this.key = key;
    this.owner = owner;
    this.tag = tag;
  }

  /** The shape that this one has been merged into, or else itself. */
  get root(): Shape {
    return this.mergedInto ? (this.mergedInto = this.mergedInto.root) : this;
  }

  slot(key: string): Slot {
    if (!this.slots.has(key)) this.slots.set(key, new Slot());
    return this.slots.get(key)!;
  }

  merge(given: Shape): void {
    const [own, other] = [this.root, given.root];
    if (own === other) return;
    other.mergedInto = own;
    own.tag = undefined;
    own.count += other.count;
    for (const [key, slot] of other.slots) own.root.slot(key).absorb(slot);
  }
}

/** The keys whose value may name an object's class, in order of preference. */
const TAG_KEYS = [
  "$type",
  "__typename",
  "__type",
  "@type",
  "_type",
  "_tag",
  "type",
  "kind",
  "nodeType",
  "node_type",
  "eventType",
  "event_type",
  "resourceType",
  "tag",
  "op",
  "event",
  "object",
  "t",
];
/** These tag keys often hold mere data, so they count only if their objects differ in shape. */
const WEAK_KEYS = ["tag", "op", "event", "object", "t"];
const MOST_TAGS = 200;
/** The tighter limit that holds where all the tagged objects have the same keys. */
const MOST_ALIKE_TAGS = 24;
const DICTIONARY_SIZE = 24;

function* objectsIn(start: unknown): Generator<Entries> {
  for (const pending = [start]; pending.length > 0;) {
    const value = pending.pop();
    if (isEntries(value)) yield value;
    if (typeof value === "object" && value !== null)
      for (const part of Object.values(value)) if (typeof part === "object") pending.push(part);
  }
}

function tagKeysIn(items: unknown[]): string[] {
  const seen = new Map(
    TAG_KEYS.map((key) => [key, { tags: new Set<string>(), forms: new Set<string>() }]),
  );
  for (const object of objectsIn(items))
    for (const [key, { tags, forms }] of seen) {
      if (typeof object[key] !== "string" || tags.size > MOST_TAGS) continue;
      tags.add(object[key]);
      if (forms.size < 2) forms.add(Object.keys(object).sort().join());
    }
  return TAG_KEYS.filter((key) => {
    const { tags, forms } = seen.get(key)!;
    const areNames = [...tags].every((tag) => tag.length <= 100 && /\p{L}/u.test(tag));
    if (!areNames || tags.size > MOST_TAGS) return false;
    const differInShape = forms.size > 1;
    if (WEAK_KEYS.includes(key)) return differInShape && tags.size > 1;
    return differInShape || (tags.size > 0 && tags.size <= MOST_ALIKE_TAGS);
  });
}

/** An object whose keys are data, such as ids or dates, and not the names of fields. */
export function isDictionary(object: Entries): boolean {
  const keys = Object.keys(object);
  if (keys.length < 3) return false;
  const areData = keys.every((key) => /^\d|[/]/.test(key));
  if (keys.length < DICTIONARY_SIZE || areData) return areData;
  const values = Object.values(object);
  return keys.length > 200 || values.every(isEntries) || values.every(Array.isArray);
}

export interface Survey {
  items: Slot;
  /** In the order in which they were met. Some have been merged into others. */
  shapes: Shape[];
}

/** Where a value stands. An item of a list has the key and the owner of that list. */
interface Position {
  key: string;
  owner: Shape | undefined;
  isListed: boolean;
}

/** The entry in `Slot.kinds` for a value that is no list and has no shape. */
function kindOf(value: unknown): string {
  if (value === null) return "null";
  return isEntries(value) ? "dictionary" : typeof value;
}

class Surveyor {
  readonly shapes: Shape[] = [];
  private readonly byTag = new Map<string, Shape>();
  private readonly tagKeys: readonly string[];

  constructor(tagKeys: readonly string[]) {
    this.tagKeys = tagKeys;
  }

  /** Records a value in `slot`, and its parts in the slots below. */
  add(value: unknown, slot: Slot, position: Position): void {
    slot.count++;
    slot.hasLongNumbers ||= Number.isInteger(value) && !Number.isSafeInteger(value);
    if (Array.isArray(value)) {
      const inList = { ...position, isListed: true };
      slot.items ??= new Slot();
      for (const item of value) this.add(item, slot.items, inList);
    } else if (isEntries(value) && !(position.owner && isDictionary(value))) {
      const shape = this.shapeFor(value, slot, position);
      slot.shapes.add(shape);
      shape.count++;
      shape.isListed ||= position.isListed;
      for (const [key, part] of Object.entries(value))
        this.add(part, shape.slot(key), { key, owner: shape, isListed: false });
    } else slot.kinds.add(kindOf(value));
  }

  /** Objects with one tag share a shape wherever they stand. The others share one in each slot. */
  private shapeFor(object: Entries, slot: Slot, position: Position): Shape {
    const tagKey = this.tagKeys.find((each) => typeof object[each] === "string");
    if (tagKey === undefined)
      return [...slot.shapes].find(({ tag }) => !tag) ?? this.newShape(position);
    const tag = { key: tagKey, value: object[tagKey] as string };
    const name = `${tag.key} ${tag.value}`;
    if (!this.byTag.has(name)) this.byTag.set(name, this.newShape(position, tag));
    return this.byTag.get(name)!;
  }

  private newShape({ key, owner }: Position, tag?: Shape["tag"]): Shape {
    const shape = new Shape(key, owner, tag);
    this.shapes.push(shape);
    return shape;
  }
}

/** `noun` stands in for the key of the items themselves, which have none. */
export function survey(items: unknown[], noun: string, ignoresTags = false): Survey {
  const surveyor = new Surveyor(ignoresTags ? [] : tagKeysIn(items));
  const all = new Slot();
  const position = { key: noun, owner: undefined, isListed: true };
  for (const item of items) surveyor.add(item, all, position);
  return { items: all, shapes: surveyor.shapes };
}
