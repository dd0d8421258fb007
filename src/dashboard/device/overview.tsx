import { useState } from 'react';
import { useApi } from '../api/hooks';
import { AnalysisDocument, OverviewDocument, type OutcomeFragment } from '../generated/graphql';
import { useMarket } from '../ui/fields';
import { ceiled, fixed, MARKETS, reasonOf, restsOnLimits } from '../ui/format';
import { Await, Panel } from '../ui/layout';
import { VerdictLine, Warnings } from '../ui/verdict';
import { StackedBar, Terms, WrittenSum } from '../ui/worst-case';
import { Combinations, Exemptions, MaxGains, WaysToPass } from './analysis';
import { useDevice } from './device-frame';
import { LimitChart } from './limit-chart';
import { ModeTable } from './mode-table';

function MarketCards({ outcomes }: { outcomes: OutcomeFragment[] }) {
  const [market, setMarket] = useMarket();
  return (
    <div className="cards" role="group" aria-label="Verdict in each market">
      {outcomes.map((outcome) => {
        const { short, long } = MARKETS[outcome.ruleSet];
        return (
          <button
            key={outcome.ruleSet}
            type="button"
            className="card"
            aria-pressed={outcome.ruleSet === market}
            onClick={() => setMarket(outcome.ruleSet)}
          >
            <span>
              <strong>{short}</strong> <span className="quiet">{long.replace(short, '')}</span>
            </span>
            <VerdictLine result={outcome} />
            <span className="note">{reasonOf(outcome)}</span>
          </button>
        );
      })}
    </div>
  );
}

export function Overview() {
  const [{ id, description }, [ruleSet]] = [useDevice(), useMarket()];
  const [count, setCount] = useState(8);
  const overview = useApi(
    OverviewDocument,
    { id, ruleSet, population: description.population },
    { follows: id },
  );
  // These take searches of their own, so the verdict does not wait for them.
  const deeper = useApi(AnalysisDocument, { id, ruleSet, combinations: count }, { follows: id });
  const analysis = deeper.data?.device?.assessment;

  return (
    <Await loaded={overview}>
      {({ device, limitCurve }) => {
        const { modes, worstCase, warnings, verdict, ruleSet: shown } = device!.assessment;
        return (
          <div className="sections" aria-busy={overview.isLoading || deeper.isLoading}>
            <MarketCards outcomes={device!.assessments} />
            <Warnings warnings={warnings} />
            {analysis && <WaysToPass ways={analysis.waysToPass} market={ruleSet} />}
            {analysis?.exemption?.decidesVerdict && <Exemptions exemption={analysis.exemption} />}
            <div className="pair">
              <Panel title={`Worst case, ${MARKETS[shown].short}`}>
                {worstCase ? (
                  <>
                    {restsOnLimits(verdict) && <StackedBar worst={worstCase} />}
                    <Terms worst={worstCase} withTies />
                    <WrittenSum worst={worstCase} decides={restsOnLimits(verdict)} />
                  </>
                ) : (
                  <p className="quiet">No mode has a limit in this market.</p>
                )}
                {worstCase && modes.some((mode) => !mode.limitApplies) && (
                  <p className="note">
                    For information only: the limits do not apply to every mode, so this sum does not show
                    compliance.
                  </p>
                )}
                {analysis?.minDistanceCm != null && (
                  <p className="note">
                    The sum reaches 1 at {fixed(ceiled(analysis.minDistanceCm))} cm.
                    {analysis.minDistanceCm < 20 && ' That does not permit use closer than 20 cm.'}
                  </p>
                )}
              </Panel>
              <Panel title="Modes against the limit">
                <LimitChart modes={modes} worst={worstCase} curve={limitCurve} />
              </Panel>
            </div>
            <Panel
              title="Exposure by mode"
              aside={<span className="quiet">Open a row for its arithmetic and clause</span>}
            >
              <ModeTable modes={modes} worst={worstCase} />
            </Panel>
            <Await loaded={deeper}>
              {() =>
                analysis && (
                  <>
                    <div className="pair uneven">
                      <Combinations
                        combinations={analysis.combinations}
                        onMore={
                          analysis.combinations.length === count && count < 1000
                            ? () => setCount(count * 5)
                            : undefined
                        }
                      />
                      <MaxGains bands={analysis.maxGains} />
                    </div>
                    {analysis.exemption?.decidesVerdict === false && (
                      <Exemptions exemption={analysis.exemption} />
                    )}
                  </>
                )
              }
            </Await>
            {description.notes && (
              <Panel title="Notes">
                <p className="verbatim">{description.notes}</p>
              </Panel>
            )}
          </div>
        );
      }}
    </Await>
  );
}
