// The palette's kits: ready types and operations that a playground takes copies of.
import * as z from "zod/mini";
import { operationSchema } from "../mechanisms";
import type { Operation } from "../mechanisms/operation";
import { listSchema, typeSchema, valueSchema } from "../types/type-schemas";
import type { TypeDeclaration, Value } from "../types/type-schemas";
import animals from "./kits/animals.json";
import orchard from "./kits/orchard.json";
import shapes from "./kits/shapes.json";

export interface Kit {
  name: string;
  types: TypeDeclaration[];
  operations: Operation[];
  /** What a class looks like when it is dropped, where its defaults alone would be dull. */
  samples: Value[];
}

const kitSchema = z.strictObject({
  name: z.string(),
  types: z.array(typeSchema),
  operations: z.array(operationSchema),
  samples: listSchema(valueSchema),
});

export const KITS: readonly Kit[] = [shapes, animals, orchard].map((kit) => kitSchema.parse(kit));
