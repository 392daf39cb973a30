import { useLayoutEffect, useMemo, useRef, useState } from 'preact/hooks';

import type { Margin } from '../ui/stage.ts';

/** The room under the formula, which exists while the style sheet shows its element. */
export function useMargin() {
  const ref = useRef<HTMLDivElement>(null);
  const [element, setElement] = useState<HTMLElement>();
  const [occupants, setOccupants] = useState(0);

  useLayoutEffect(() => {
    const room = ref.current!;
    const look = () => setElement(room.offsetWidth > 0 ? room : undefined);
    const observer = new ResizeObserver(look);
    observer.observe(room);
    look();
    return () => observer.disconnect();
  }, []);

  const margin = useMemo((): Margin | undefined => {
    const occupy = () => {
      setOccupants((count) => count + 1);
      return () => setOccupants((count) => count - 1);
    };
    return element && { element, occupy };
  }, [element]);
  return { ref, margin, occupied: occupants > 0 };
}
