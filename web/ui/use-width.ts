import { useLayoutEffect, useRef, useState } from 'preact/hooks';

/** A ref for an element, its width and its height. While it is hidden, the last size stands. */
export function useWidth(initial: number) {
  const element = useRef<HTMLDivElement>(null);
  const [width, setWidth] = useState(initial);
  const [height, setHeight] = useState(0);
  useLayoutEffect(() => {
    const measure = () => {
      setWidth((last) => element.current?.clientWidth || last);
      setHeight((last) => element.current?.clientHeight || last);
    };
    const observer = new ResizeObserver(measure);
    observer.observe(element.current!);
    measure();
    return () => observer.disconnect();
  }, []);
  return [element, width, height] as const;
}
