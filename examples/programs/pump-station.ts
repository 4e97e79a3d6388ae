// args: double[<=200], double[<=200], int32, double
// input: series(40, (i) => 2000 + ((i * 613) % 7000)), series(40, (i) => Number(i % 4 === 0)), 300, 8760
// input: series(15, (i) => 300 + 90 * i), series(15, () => 0), 40, 20000
// input: series(15, (i) => 300 + 90 * i), series(15, () => 1), 40, 20000
import { betainv, fitdist, makedist, rng, type Distribution } from 'statcoder';

const PUMPS = 3;
const PUMPS_NEEDED = 2;
const REPAIR_HOURS = makedist('Lognormal', { mu: Math.log(72), sigma: 0.6 }).truncate(8, 500);

class Pump {
  running = true;
  nextEvent: number;

  constructor(private readonly life: Distribution) {
    this.nextEvent = life.random();
  }

  /** Fails if it was running, and returns to service if it was not. */
  toggle(): void {
    this.running = !this.running;
    this.nextEvent += this.running ? this.life.random() : REPAIR_HOURS.random();
  }
}

function simulate(life: Distribution, missionHours: number) {
  const pumps = Array.from({ length: PUMPS }, () => new Pump(life));
  let now = 0;
  let downtime = 0;
  let repairs = 0;
  while (now < missionHours) {
    const next = pumps.reduce((soonest, pump) =>
      pump.nextEvent < soonest.nextEvent ? pump : soonest,
    );
    const until = Math.min(next.nextEvent, missionHours);
    if (pumps.filter((pump) => pump.running).length < PUMPS_NEEDED) downtime += until - now;
    now = until;
    if (now < missionHours && next.running) repairs++;
    next.toggle();
  }
  return { downtime, repairs };
}

/** A Monte Carlo study of a two-out-of-three pump station, from field records of pump lives. */
export function main(
  hours: Float64Array,
  stillRunning: Float64Array,
  trials: number,
  missionHours: number,
) {
  rng(1);
  const life = fitdist(hours, 'Weibull', { censoring: stillRunning });
  const total = { downtime: 0, repairs: 0, outages: 0 };
  for (let trial = 0; trial < trials; trial++) {
    const { downtime, repairs } = simulate(life, missionHours);
    total.downtime += downtime;
    total.repairs += repairs;
    if (downtime > 0) total.outages++;
  }
  const [low, high] = betainv([0.025, 0.975], total.outages + 0.5, trials - total.outages + 0.5);
  return {
    availability: 1 - total.downtime / (trials * missionHours),
    repairsPerMission: total.repairs / trials,
    outageRisk: { estimate: total.outages / trials, low, high },
  };
}
