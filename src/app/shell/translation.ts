// Lets the page survive a browser's translation, which swaps text nodes for <font> elements behind
// React's back. React would then write to text that is no longer shown, and throw on moving it. So
// just before React touches such a node, the original text of its parent is put back, and the
// browser translates that afresh.

/** A text node that a translator has taken out of the page. */
interface Displaced {
  text: Text;
  /** The neighbours that it had, which say where it belongs. */
  before: Node | null;
  after: Node | null;
  /** The text before it, if it was merged into that. */
  mergedInto?: Text;
}

// The wrappers on `Node.prototype` are handed only a node, so the rest is looked up by node.
const displacedIn = new WeakMap<Node, Displaced[]>();
/** The parent in `displacedIn` of each text that was taken out or merged into. */
const parents = new WeakMap<Node, Node>();
let isGuarding = false;

const isTranslation = (node: Node | null): boolean => node?.nodeName === "FONT";

function noteDisplaced(records: readonly MutationRecord[]): void {
  const translated = new Set(
    records.filter(({ addedNodes }) => [...addedNodes].some(isTranslation)).map(targetOf),
  );
  const grown = new Set(records.filter(({ type }) => type === "characterData").map(targetOf));
  for (const record of records) {
    const { target, removedNodes, addedNodes, previousSibling: before, nextSibling } = record;
    for (const text of removedNodes) {
      if (!(text instanceof Text) || text.parentNode === target) continue;
      // Translators join neighbouring texts first, to have whole sentences.
      const isMerged =
        before instanceof Text && grown.has(before) && before.data.includes(text.data);
      if (!translated.has(target) && !(isMerged && isBeingTranslated())) continue;
      const entry = {
        text,
        before,
        after: addedNodes[0] ?? nextSibling,
        mergedInto: isMerged ? before : undefined,
      };
      displacedIn.set(target, [...(displacedIn.get(target) ?? []), entry]);
      parents.set(text, target);
      if (isMerged) parents.set(before, target);
      guardNodeMethods();
    }
  }
}

function targetOf({ target }: MutationRecord): Node {
  return target;
}

function isBeingTranslated(): boolean {
  return isGuarding || document.documentElement.matches("[class*=translated], :not([lang=en])");
}

const observer = new MutationObserver(noteDisplaced);

/** Puts a text back beside whichever of its neighbours is still in `parent`. */
function putBack({ text, before, after, mergedInto }: Displaced, parent: Node): void {
  if (mergedInto?.data.endsWith(text.data))
    mergedInto.deleteData(mergedInto.length - text.length, text.length);
  const hasBefore = before?.parentNode === parent;
  const hasAfter = after?.parentNode === parent;
  if (hasAfter && (isTranslation(after) || !hasBefore)) (after as ChildNode).before(text);
  else if (hasBefore) (before as ChildNode).after(text);
  else (parent as Element).prepend(text);
}

/** Undoes the translation of the element that `node` was taken from, if it was. */
function restore(node: Node | null): void {
  if (!(node instanceof Text) || (node.isConnected && !parents.has(node))) return;
  noteDisplaced(observer.takeRecords());
  const parent = parents.get(node);
  if (!parent) return;
  const entries = displacedIn.get(parent)!;
  displacedIn.delete(parent);
  for (const { text, mergedInto } of entries) {
    parents.delete(text);
    if (mergedInto) parents.delete(mergedInto);
  }
  for (const entry of entries.toReversed()) putBack(entry, parent);
  for (const child of [...parent.childNodes]) if (isTranslation(child)) child.remove();
  // These changes are not a translator's, so their records are dropped.
  observer.takeRecords();
}

/**
 * Wraps the three ways in which React reaches a text node. An untranslated page never has these
 * wrapped.
 */
function guardNodeMethods(): void {
  if (isGuarding) return;
  isGuarding = true;
  const { removeChild, insertBefore } = Node.prototype;
  const nodeValue = Object.getOwnPropertyDescriptor(Node.prototype, "nodeValue")!;
  Node.prototype.removeChild = function <T extends Node>(this: Node, child: T): T {
    restore(child);
    // A translator may also move an element into one of its own, to suit the order of words.
    return removeChild.call(child.parentNode ?? this, child) as T;
  };
  Node.prototype.insertBefore = function <T extends Node>(
    this: Node,
    node: T,
    next: Node | null,
  ): T {
    restore(node);
    restore(next);
    return insertBefore.call(this, node, next?.parentNode === this ? next : null) as T;
  };
  Object.defineProperty(Node.prototype, "nodeValue", {
    ...nodeValue,
    set(this: Node, value: string | null): void {
      restore(this);
      nodeValue.set!.call(this, value);
    },
  });
}

export function surviveTranslation(): void {
  observer.observe(document.body, { childList: true, characterData: true, subtree: true });
}
