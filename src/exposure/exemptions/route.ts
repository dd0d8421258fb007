import type { Emission } from '../device/emission';

export type ExemptionRoute = 'ONE_MILLIWATT' | 'SAR_BASED' | 'ERP_TABLE' | 'EVALUATED' | 'ISED_EIRP';

/** One mode held against one route. Either `fraction` or `whyNot` is null. */
export interface RouteResult {
  route: ExemptionRoute;
  clause: string;
  powerMw: number | null;
  thresholdMw: number | null;
  frequencyMHz: number | null;
  fraction: number | null;
  whyNot: string | null;
}

export interface ExemptionRule {
  clause: string;
  /** Whether it can clear a device that is too close for the limits to apply. */
  coversCloseUse: boolean;
  routes(emission: Emission): RouteResult[];
}

export type Route = Pick<RouteResult, 'route' | 'clause'>;

export const closed = ({ route, clause }: Route, whyNot: string): RouteResult => ({
  route,
  clause,
  powerMw: null,
  thresholdMw: null,
  frequencyMHz: null,
  fraction: null,
  whyNot,
});

export const held = (
  { route, clause }: Route,
  powerMw: number,
  thresholdMw: number,
  frequencyMHz: number | null,
): RouteResult => ({
  route,
  clause,
  powerMw,
  thresholdMw,
  frequencyMHz,
  fraction: powerMw / thresholdMw,
  whyNot: null,
});
