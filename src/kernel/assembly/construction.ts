// Phase 2. Candidates stand in order of due date and job number, so the first of equal scores wins,
// and a scan can stop where the due date alone rules out the rest.

import {
  candidateDueDate,
  earliestFinish,
  front,
  latestFinish,
  leastLost,
  measureCandidates,
  mostLost,
  queueCandidates,
  takeCandidate,
} from './candidates';
import { atMost, bits, LANES, read, splat } from './lanes';
import { appendToLine, clearLine } from './line';
import { column, dueDateOf, FINISHES, jobs, LOST_TIMES, setJobAt } from './memory';

const ONE: i64 = 10000;
const B1 = 0;
const B3 = 2;

/** Scores in doubles are this close to the truth and more; nearer pairs are compared in integers. */
const TOLERANCE: f64 = 1e-13;

/** Reorders SEQUENCE, which holds the jobs by due date, to start with the one at index `first`. Returns its cost. */
export function construct(first: i32, rule: i32, mu: i32): f64 {
  queueCandidates();
  clearLine();
  let tardiness: i64 = 0;
  for (let position = 0, pick = first; position < jobs; position++) {
    const job = takeCandidate(pick);
    setJobAt(position, job);
    tardiness += max<i64>(0, appendToLine(job) - dueDateOf(job));
    if (front == jobs) break;
    measureCandidates(rule == B1);
    const low = leastSlack();
    const slackRange = max<i64>(1, greatestSlack() - low);
    pick = rule == B3 ? leastLostOfUrgent(mu, low, slackRange) : leastWeighted(mu, low, slackRange);
  }
  return f64(tardiness);
}

function lostOf(index: i32): i64 {
  return read(column(LOST_TIMES, index));
}

function slackOf(index: i32): i64 {
  return candidateDueDate(index) - read(column(FINISHES, index));
}

function leastSlack(): i64 {
  let least = slackOf(front);
  for (let index = front + 1; index < jobs && candidateDueDate(index) - latestFinish < least; index++) {
    least = min(least, slackOf(index));
  }
  return least;
}

function greatestSlack(): i64 {
  let greatest = slackOf(jobs - 1);
  for (let index = jobs - 2; index >= front && candidateDueDate(index) - earliestFinish > greatest; index--) {
    greatest = max(greatest, slackOf(index));
  }
  return greatest;
}

/** B1 and B2. */
function leastWeighted(mu: i64, lowSlack: i64, slackRange: i64): i32 {
  const lostWeight = mu * slackRange;
  const slackWeight = (ONE - mu) * max<i64>(1, mostLost - leastLost);
  const lostTermRange = f64(lostWeight) * f64(mostLost - leastLost);
  let best = front;
  let bestScore = Infinity;
  for (let start = front; start < jobs; start += LANES) {
    // What the slack term leaves of the best score limits the lost time of anyone who could beat it.
    const slackTerm = f64(slackWeight) * f64(max<i64>(0, candidateDueDate(start) - latestFinish - lowSlack));
    const room = bestScore * (1 + TOLERANCE) - slackTerm;
    if (room < 0) break;
    const lostLimit = room >= lostTermRange ? mostLost : leastLost + i64(room / f64(lostWeight));
    let contenders = bits(atMost(v128.load(column(LOST_TIMES, start)), splat(lostLimit)));
    for (contenders &= (1 << min(LANES, jobs - start)) - 1; contenders != 0; contenders &= contenders - 1) {
      const index = start + ctz(contenders);
      const lost = lostOf(index);
      const score =
        f64(lostWeight) * f64(lost - leastLost) + f64(slackWeight) * f64(slackOf(index) - lowSlack);
      if (score > bestScore * (1 + TOLERANCE)) continue;
      // The products may wrap, but the difference of two close scores fits 64 bits.
      const difference = lostWeight * (lost - lostOf(best)) + slackWeight * (slackOf(index) - slackOf(best));
      if (score < bestScore * (1 - TOLERANCE) || difference < 0) {
        best = index;
        bestScore = score;
      }
    }
  }
  return best;
}

/** B3. */
function leastLostOfUrgent(mu: i64, lowSlack: i64, slackRange: i64): i32 {
  const mostUrgentSlack = lowSlack + max<i64>(0, mu * slackRange - 1) / ONE;
  let best = front;
  let bestLost = i64.MAX_VALUE;
  for (
    let index = front;
    index < jobs && candidateDueDate(index) - latestFinish <= mostUrgentSlack;
    index++
  ) {
    const lost = lostOf(index);
    if (slackOf(index) <= mostUrgentSlack && lost < bestLost) {
      best = index;
      bestLost = lost;
    }
  }
  return best;
}
