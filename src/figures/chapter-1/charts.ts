export interface Charts {
  chart: typeof import("../../components/plots/chart.js").chart;
  Plot: typeof import("npm:@observablehq/plot");
}

/** This page opens on the 3D view, whose library is heavier than Plot. So a figure fetches Plot when it first computes. */
export async function withCharts<Result extends object>(result: Result): Promise<Result & Charts> {
  const [{chart}, Plot] = await Promise.all([
    import("../../components/plots/chart.js"),
    import("npm:@observablehq/plot")
  ]);
  return {...result, chart, Plot};
}
