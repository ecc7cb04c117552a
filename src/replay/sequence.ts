// Lays messages out as a sequence diagram. A long run has more objects than a screen has room for,
// so they take turns in the columns.
import { countLeading } from "./binary-search";
import type { Lifeline, Message } from "./messages";

/** In pixels, at the usual size of text. */
export const SEQUENCE_SIZES = { column: 200, head: 44, twoLines: 48, oneLine: 28 };

/** From this many columns on, a column whose lifeline is never seen again is reused. */
const REUSE_FINISHED_FROM = 5;
/** From this many on, so is the column that has been idle longest. */
const REUSE_IDLE_FROM = 12;

/** One lifeline's turn in a column. */
export interface ColumnTurn {
  lifeline: Lifeline;
  column: number;
  /** Where its head is. The first in each column is at 0, in the diagram's own head. */
  top: number;
}

export interface SequenceRow {
  message: Message;
  step: number;
  top: number;
  height: number;
  from: number;
  to: number;
  others: number[];
  /** The columns that are at work. */
  active: number[];
  /** The lifelines that take a column over just above this row. */
  entering: ColumnTurn[];
}

export interface Sequence {
  columns: ColumnTurn[][];
  rows: SequenceRow[];
  height: number;
}

function activeIn({ active }: Message): Set<Lifeline> {
  const all = new Set<Lifeline>();
  for (let each = active; each; each = each.outer) all.add(each.lifeline);
  return all;
}

const involvedIn = ({ from, to, others }: Message): Lifeline[] => [from, to, ...others];

class Columns {
  readonly all: ColumnTurn[][] = [];
  private readonly latestUse = new Map<Lifeline, number>();
  private readonly finalUse = new Map<Lifeline, number>();
  private readonly places = new Map<Lifeline, number>();

  constructor(messages: readonly Message[]) {
    for (const [row, message] of messages.entries())
      for (const lifeline of involvedIn(message)) this.finalUse.set(lifeline, row);
  }

  of = (lifeline: Lifeline): number => this.places.get(lifeline)!;

  /**
   * Gives a column to each lifeline of a message, and returns those that take one over. The
   * lifelines in `kept` do not lose theirs.
   */
  admit(message: Message, row: number, top: number, kept: ReadonlySet<Lifeline>): ColumnTurn[] {
    const involved = involvedIn(message);
    for (const lifeline of involved) this.latestUse.set(lifeline, row);
    return involved.flatMap((lifeline) => {
      if (this.places.has(lifeline)) return [];
      const freed = this.freeColumn(row, (each) => kept.has(each) || involved.includes(each));
      const turn = {
        lifeline,
        column: freed ?? this.all.length,
        top: freed === undefined ? 0 : top,
      };
      if (freed !== undefined) this.places.delete(this.all[freed]!.at(-1)!.lifeline);
      this.places.set(lifeline, turn.column);
      (this.all[turn.column] ??= []).push(turn);
      return freed === undefined ? [] : turn;
    });
  }

  private freeColumn(row: number, isBusy: (lifeline: Lifeline) => boolean): number | undefined {
    if (this.all.length < REUSE_FINISHED_FROM) return undefined;
    const idle = this.all.map((turns) => turns.at(-1)!).filter(({ lifeline }) => !isBusy(lifeline));
    const done = idle.find(({ lifeline }) => this.finalUse.get(lifeline)! < row);
    if (done || this.all.length < REUSE_IDLE_FROM) return done?.column;
    idle.sort((a, b) => this.latestUse.get(a.lifeline)! - this.latestUse.get(b.lifeline)!);
    return idle[0]?.column;
  }
}

/** In a diagram with few lifelines, each keeps its column for good. */
export function sequenceOf(messages: readonly Message[]): Sequence {
  const everyone = new Set(messages.flatMap(involvedIn));
  const isSmall = everyone.size <= REUSE_IDLE_FROM;
  const columns = new Columns(messages);
  let top = 0;
  const rows = messages.map((message, row): SequenceRow => {
    const active = activeIn(message);
    const entering = columns.admit(message, row, top, isSmall ? everyone : active);
    if (entering.length > 0) top += SEQUENCE_SIZES.head;
    const height =
      message.kind === "call" || message.kind === "hop"
        ? SEQUENCE_SIZES.twoLines
        : SEQUENCE_SIZES.oneLine;
    top += height;
    return {
      message,
      step: message.step,
      top: top - height,
      height,
      entering,
      from: columns.of(message.from),
      to: columns.of(message.to),
      others: message.others.map(columns.of),
      active: [...active].map(columns.of),
    };
  });
  return { columns: columns.all, rows, height: top };
}

/** The index of the last entry that starts at or above `y`. */
export function lastAbove(entries: readonly { top: number }[], y: number): number {
  return Math.max(0, countLeading(entries, ({ top }) => top <= y) - 1);
}
