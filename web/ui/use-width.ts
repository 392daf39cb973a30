import { useLayoutEffect, useRef, useState } from 'preact/hooks';

/** A ref for an element, and its width. While the element is hidden, the last width stands. */
export function useWidth(initial: number) {
  const element = useRef<HTMLDivElement>(null);
  const [width, setWidth] = useState(initial);
  useLayoutEffect(() => {
    const measure = () => setWidth((last) => element.current?.clientWidth || last);
    const observer = new ResizeObserver(measure);
    observer.observe(element.current!);
    measure();
    return () => observer.disconnect();
  }, []);
  return [element, width] as const;
}
