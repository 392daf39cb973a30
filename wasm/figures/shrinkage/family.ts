import { PAPER_ALGORITHMS, titleOf } from '../../options/index.ts';
import type { PaperAlgorithm } from '../../types/index.ts';
import { layoutChart, type Series } from '../layout/chart.ts';
import { power, variable } from '../scene/label.ts';
import type { Scene } from '../scene/scene.ts';
import { LOOKS } from './charts.ts';

/** One member of a family, by the value of its parameter, and its tree. */
export interface FamilyPoint {
  algorithm: PaperAlgorithm;
  value: number;
  variables: number;
  leaves: number;
}

export function familyScene(name: string, points: readonly FamilyPoint[], width?: number): Scene {
  const variables = new Map(points.map((point) => [point.value, point.variables]));
  const curves = PAPER_ALGORITHMS.flatMap((algorithm): Series[] => {
    const own = points.filter((point) => point.algorithm === algorithm);
    const curve = own.map(({ value, leaves }) => [value, Math.log2(leaves)] as const);
    return own.length === 0
      ? []
      : [{ kind: 'line', ...LOOKS[algorithm], label: titleOf(algorithm), points: curve }];
  });
  return layoutChart({
    title: `Tree size against the parameter ${name}`,
    width,
    height: 300,
    x: { label: ['the parameter ', variable(name)], integer: true },
    y: { label: 'leaves of the tree', integer: true, format: (exponent) => power(2, exponent) },
    series: [
      { kind: 'line', label: 'brute force', color: 'ink', dash: 'dashed', points: [...variables] },
      ...curves,
    ],
  });
}
