import { Float, ObjectType } from 'type-graphql';
import type * as engine from '../../exposure/exemptions/exemption';
import type { ExemptionRoute, RouteResult } from '../../exposure/exemptions/route';
import { Always, Maybe } from '../decorators';
import { ExemptionRouteEnum } from './enums';

@ObjectType({ description: 'One mode held against one exemption route.' })
class ExemptionRouteResult implements RouteResult {
  @Always(() => ExemptionRouteEnum, 'The route.') route!: ExemptionRoute;
  @Always(() => String, 'Its clause.') clause!: string;
  @Maybe(() => Float, 'The time-averaged power that is held against the threshold, in mW.') powerMw!:
    number | null;
  @Maybe(() => Float, 'The threshold at the strictest frequency of the range, in mW.') thresholdMw!:
    number | null;
  @Maybe(() => Float, 'That frequency, in MHz.') frequencyMHz!: number | null;
  @Maybe(() => Float, 'Power over threshold, or measurement over limit. Null if the route does not apply.')
  fraction!: number | null;
  @Maybe(() => String, 'Why the route does not apply. Null if it does.') whyNot!: string | null;
}

@ObjectType({ description: "One mode's exemption routes." })
class ModeExemption implements engine.ModeExemption {
  @Always(() => String, "The mode's name.") name!: string;
  @Always(() => [ExemptionRouteResult], 'Every route of the rule set.') routes!: ExemptionRouteResult[];
  @Maybe(() => ExemptionRouteEnum, 'The route that gives its least term in a sum. Never ONE_MILLIWATT.')
  bestRoute!: ExemptionRoute | null;
  @Maybe(() => Float, 'The fraction on that route.') fraction!: number | null;
  @Always(() => Boolean, 'Whether some route exempts it as the only source.') exemptAlone!: boolean;
}

@ObjectType({ description: 'One term of a sum of exemption fractions.' })
class ExemptionTerm implements engine.ExemptionTerm {
  @Always(() => String, "The mode's name.") mode!: string;
  @Maybe(() => ExemptionRouteEnum, 'Its route. Null if none gives it a term.') route!: ExemptionRoute | null;
  @Maybe(() => Float, 'Its fraction.') fraction!: number | null;
}

@ObjectType({
  description: 'Whether the device is exempt from routine evaluation. The limits bind all the same.',
})
export class Exemption implements engine.Exemption {
  @Always(() => String, 'The rule.') clause!: string;
  @Always(() => Boolean, 'Whether it is proven that an exemption covers every combination.') exempt!: boolean;
  @Always(
    () => Boolean,
    'True for a close device, whose verdict rests on this. Otherwise it stands beside the verdict.',
  )
  decidesVerdict!: boolean;
  @Always(() => [ModeExemption], "In the device's order.") modes!: ModeExemption[];
  @Always(() => [ExemptionTerm], 'The combination that is furthest from being exempt.')
  terms!: ExemptionTerm[];
  @Maybe(() => Float, 'The sum of their fractions; exempt up to 1. Null if one has no route.') fractionSum!:
    number | null;
  @Maybe(() => Float, "Proven: no combination's sum is above this.") fractionUpperBound!: number | null;
  @Always(() => Boolean, 'False if the search budget ran out.') searchComplete!: boolean;
}
