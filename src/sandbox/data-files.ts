// Reads data files for the program. No code of the user's takes part in that, so it can be done in
// the host, which is far quicker than QuickJS.
import * as z from "zod/mini";
import type { FileRecord } from "../codegen/runtime/json-records";
import { recordsIn } from "../codegen/runtime/records";
import { readingSchema } from "../types/reading";
import { messageOf, shortened } from "../types/wording";
import type { FailedItem, WorkerMessage } from "./trace";

const CHUNK_LENGTH = 65_536;
const RECORDS_IN_A_BATCH = 500;
const PROGRESS_MS = 100;

/** The request comes from inside the sandbox, so it is checked. */
const requestSchema = z.extend(readingSchema, {
  form: z.optional(z.enum(["table", "json"])),
  decimal: z.optional(z.enum([".", ","])),
  columns: z.optional(z.array(z.tuple([z.string(), z.string(), z.optional(z.string())]))),
});

interface OpenFile {
  name: string;
  records: Iterator<FileRecord>;
  batch: FileRecord[];
  /** How many records came before the batch. */
  before: number;
  /** Why reading failed. It is thrown once the program has had the records before it. */
  fault?: Error;
}

export class DataFiles {
  /** The item that the program was at when it last left a file early. */
  stoppedAt: FailedItem | undefined;
  private readonly files: OpenFile[] = [];
  private readonly post: (message: WorkerMessage) => void;
  private reportedAt = Date.now();

  constructor(post: (message: WorkerMessage) => void) {
    this.post = post;
  }

  /** Returns the id by which `next` and `stop` know the file. */
  open(name: string, text: string, readingJson: string): number {
    const reading = requestSchema.parse(JSON.parse(readingJson));
    const records = recordsIn(() => this.chunksOf(name, text), reading);
    return this.files.push({ name, records, batch: [], before: 0 }) - 1;
  }

  /** The next records' values as JSON, or an empty text at the end. */
  next(id: number): string {
    const file = this.files[id]!;
    file.before += file.batch.length;
    file.batch = [];
    try {
      while (file.batch.length < RECORDS_IN_A_BATCH) {
        const next = file.records.next();
        if (next.done) break;
        file.batch.push(next.value);
      }
    } catch (thrown) {
      file.fault = new Error(`${file.name}: ${messageOf(thrown)}`);
    }
    if (file.fault && file.batch.length === 0) throw file.fault;
    return file.batch.length === 0 ? "" : JSON.stringify(file.batch.map(({ value }) => value));
  }

  /** Notes that the program left the file at record `at` of the batch. `text` shows its item. */
  stop(id: number, at: number, text: string | undefined): void {
    const { name, batch, before } = this.files[id]!;
    const record = batch[at];
    if (record)
      this.stoppedAt = {
        file: name,
        number: before + at + 1,
        line: record.line,
        text: shortened(text ?? JSON.stringify(record.value), 300),
      };
  }

  private *chunksOf(file: string, text: string): Generator<string> {
    for (let at = 0; at < text.length; at += CHUNK_LENGTH) {
      if (Date.now() - this.reportedAt > PROGRESS_MS) {
        this.reportedAt = Date.now();
        this.post({ kind: "progress", progress: { file, share: at / text.length } });
      }
      yield text.slice(at, at + CHUNK_LENGTH);
    }
  }
}
