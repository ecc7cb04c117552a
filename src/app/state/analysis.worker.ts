// Compiles a playground with the full search for gaps and ties, away from the page's thread.
import { check } from "../../compiler/check";
import type { Playground } from "../../document/schema";

onmessage = ({ data }: MessageEvent<Playground>) => postMessage(check(data).problems);
