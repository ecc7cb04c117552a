// The member of `$trace` that reports an unchecked cast which lets the wrong value through, and the
// read of that value which later fails.
import type { Callable, Tracer } from "./tracer";

export function castMarks(tracer: Tracer): object {
  let suspects = 0;
  function watched(view: object): object {
    const id = suspects++;
    tracer.report({ kind: "suspect", id });
    return new Proxy(view, {
      get(target, key): unknown {
        try {
          return Reflect.get(target, key);
        } catch (thrown) {
          tracer.report({ kind: "blame", id });
          throw thrown;
        }
      },
    });
  }
  return {
    watching:
      (cast: Callable): Callable =>
      (value, ...rest) => {
        const view = cast(value, ...rest) as object;
        // The cast gives a value that fits back as it is, and wraps one that does not.
        return view === value || !tracer.isOn ? view : watched(view);
      },
  };
}
