import type { TuningBudget, TuningEnding } from '../../../db/tuning-record.js';
import { item } from '../../../src/util/lists.js';
import type { Finish } from '../../sweep/batches/batches.js';
import type { Entrant, Round } from './ledger.js';
import type { Assessment, Race, Start } from './race.js';

/** Undefined for a run that was not made because the time is up. */
export type Finishes = readonly (Finish | undefined)[];

/** The race after a round. */
export interface Stage {
  readonly assessment: Assessment;
  /** The runs that it rests on. */
  readonly runs: number;
  readonly runSeconds: number;
  /** The answer after each round so far. */
  readonly leaders: readonly { readonly runs: number; readonly leader: Entrant }[];
}

/** A round is chosen while the one before it runs, so that no worker waits for the slowest run or for the model. */
const ROUNDS_AT_ONCE = 2;

export async function runRace(
  race: Race,
  budget: TuningBudget,
  run: (starts: readonly Start[]) => Promise<Finishes>,
  onStage: (stage: Stage) => void = () => undefined,
): Promise<{ stage: Stage | undefined; ending: TuningEnding }> {
  const underWay: { round: Round; starts: Start[]; finishes: Promise<Finishes> }[] = [];
  const leaders: Stage['leaders'][number][] = [];
  let stage: Stage | undefined;
  let [started, runs, runSeconds] = [0, 0, 0];
  const runsLeft = () => {
    const byTime = budget.runSeconds && runSeconds > 0 ? (budget.runSeconds * runs) / runSeconds : Infinity;
    return Math.floor(Math.min(budget.runs ?? Infinity, byTime)) - started;
  };

  for (let isCut = false; ;) {
    while (underWay.length < ROUNDS_AT_ONCE && !isCut) {
      isCut = runsLeft() <= 0;
      const round = isCut ? undefined : race.nextRound(stage?.assessment);
      if (!round) break;
      const starts = round.starts.slice(0, runsLeft());
      isCut = starts.length < round.starts.length;
      started += starts.length;
      const finishes = run(starts);
      // A failure comes out when the round's turn comes.
      finishes.catch(() => undefined);
      underWay.push({ round, starts, finishes });
    }
    const oldest = underWay.shift();
    if (!oldest) return { stage, ending: isCut ? 'budget' : 'settled' };

    // Only the runs before the first that is missing count, so that a budget of as many runs gives the same answer.
    const finishes = await oldest.finishes;
    const before = runs;
    for (const [place, finish] of finishes.entries()) {
      if (!finish) break;
      const { candidate, heat } = item(oldest.starts, place);
      race.ledger.add(candidate, heat, finish.cost);
      [runs, runSeconds] = [runs + 1, runSeconds + finish.seconds];
    }
    if (runs > before) {
      race.ledger.close(oldest.round);
      const assessment = race.assess();
      const [leader] = assessment.proven;
      if (leader) leaders.push({ runs, leader });
      onStage((stage = { assessment, runs, runSeconds, leaders }));
    }
    if (runs - before < finishes.length) return { stage, ending: 'time' };
  }
}
