// Where the browser has put the lines of a text, and how much of each can be seen.

interface TextLine {
  text: string;
  box: DOMRect;
}

/** Rounding may put a letter this many pixels past the edge that it touches. */
const SLACK = 0.5;

export function intersection(a: DOMRect, b: DOMRect): DOMRect {
  const [left, top] = [Math.max(a.left, b.left), Math.max(a.top, b.top)];
  return new DOMRect(
    left,
    top,
    Math.max(0, Math.min(a.right, b.right) - left),
    Math.max(0, Math.min(a.bottom, b.bottom) - top),
  );
}

function union(a: DOMRect, b: DOMRect): DOMRect {
  const left = Math.min(a.left, b.left);
  return new DOMRect(left, a.top, Math.max(a.right, b.right) - left, a.height);
}

/** A line that `clip` cuts short ends in an ellipsis. */
export function visibleLines(node: Text, clip: DOMRect): TextLine[] {
  const range = new Range();
  const lines: (TextLine & { isCut?: boolean })[] = [];
  for (const { segment, index } of new Intl.Segmenter().segment(node.data)) {
    range.setStart(node, index);
    range.setEnd(node, index + segment.length);
    const box = range.getBoundingClientRect();
    const middle = box.top + box.height / 2;
    if (middle > clip.bottom) break;
    if (box.width === 0 || middle < clip.top) continue;
    const last = lines.at(-1);
    const line = last && middle < last.box.bottom ? last : undefined;
    if (box.right > clip.right + SLACK) {
      if (line) line.isCut = true;
    } else if (line) {
      Object.assign(line, { text: line.text + segment, box: union(line.box, box) });
    } else {
      lines.push({ text: segment, box });
    }
  }
  return lines
    .map(({ text, box, isCut }) => ({ text: isCut ? text.replace(/.$/u, "…") : text, box }))
    .filter(({ text }) => text.trim() !== "");
}
