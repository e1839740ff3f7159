// Loads what a component shows. What was loaded stays until the next has come, so typing and focus survive.

import { useEffect, useRef, useState } from "preact/hooks";

export interface Loaded<T> {
  data?: T;
  error?: unknown;
}

/** It loads again when `subject` changes, and when `moment` does, but then only after any load that is under way. */
export function useLoad<T>(load: () => Promise<T>, subject: unknown = "", moment: unknown = ""): Loaded<T> {
  const [loaded, setLoaded] = useState<Loaded<T>>({});
  const latest = useRef(load);
  const loader = useRef(() => {});
  latest.current = load;

  useEffect(() => {
    let [isWanted, isBusy, isStale] = [true, false, false];
    loader.current = async () => {
      isStale = true;
      if (isBusy) return;
      isBusy = true;
      while (isStale && isWanted) {
        isStale = false;
        const outcome = await latest.current().then(
          (data) => ({ data }),
          (error: unknown) => ({ error }),
        );
        if (isWanted) setLoaded(outcome);
      }
      isBusy = false;
    };
    return () => void (isWanted = false);
  }, [subject]);
  useEffect(() => void loader.current(), [subject, moment]);
  return loaded;
}
