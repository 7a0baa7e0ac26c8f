import { type EChartsCoreOption, init, use as register } from "echarts/core";
import { SVGRenderer } from "echarts/renderers";
import { type ReactElement, useEffect, useRef } from "react";

register([SVGRenderer]);

interface Props {
  readonly label: string;
  readonly height: number;
  /** Gets the pane's text style, for the chart to match. A new function redraws the chart. */
  readonly option: (style: CSSStyleDeclaration) => EChartsCoreOption;
}

export function Chart({ label, height, option }: Props): ReactElement {
  const holder = useRef<HTMLDivElement>(null);
  useEffect(() => {
    const element = holder.current;
    if (!element) return undefined;
    const chart = init(element, undefined, { renderer: "svg" });
    chart.setOption({ animation: false, ...option(getComputedStyle(element)) });
    const observer = new ResizeObserver(() => chart.resize());
    observer.observe(element);
    return (): void => {
      observer.disconnect();
      chart.dispose();
    };
  }, [option]);
  return <div ref={holder} role="img" aria-label={label} style={{ height }} />;
}
