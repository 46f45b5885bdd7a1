import type { ParameterValue, Setting } from '../../../src/setting.js';
import { InputError } from '../../../src/util/errors.js';
import { item } from '../../../src/util/lists.js';
import { contains, positionOf, sizeOf, valueAt, type Domain } from '../../definition/space/domain.js';
import { valueIn } from '../../definition/space/formula.js';
import { isVaried, kindOf } from '../../definition/space/parameter.js';
import type { Dimension, Space } from '../../definition/space/space.js';
import { INACTIVE, type Point } from '../model/kernel.js';

export interface Candidate {
  readonly setting: Setting;
  /** The setting as JSON. */
  readonly key: string;
  readonly point: Point;
}

const MOST_DRAWS = 100_000;

/** A space as the tuner moves through it. */
export class Terrain {
  /** The parameters that are not fixed, in the order of a point's positions. */
  readonly axes: readonly Dimension[];
  readonly isCategorical: readonly boolean[];

  constructor(
    readonly space: Space,
    readonly uniform: () => number,
  ) {
    this.axes = space.dimensions.filter(({ parameter }) => isVaried(parameter));
    this.isCategorical = this.axes.map(({ parameter }) => kindOf(parameter) === 'categorical');
  }

  locate(setting: Setting): Candidate {
    const point = this.axes.map((axis) => {
      const value = valueIn(setting, axis.name);
      const domain = value === undefined ? undefined : axis.domain(setting);
      return value === undefined || !domain ? INACTIVE : positionOf(domain, value);
    });
    return { setting, key: JSON.stringify(setting), point };
  }

  /** Anywhere, evenly. Undefined if the draw is forbidden. */
  draw(): Candidate | undefined {
    return this.build((domain) => valueAt(domain, this.uniform()));
  }

  /** Like `draw`, but tries until one is allowed. */
  drawAllowed(): Candidate {
    for (let draws = 0; draws < MOST_DRAWS; draws++) {
      const candidate = this.draw();
      if (candidate) return candidate;
    }
    throw new InputError(
      'Nearly every setting is forbidden, and none that is allowed was found. Narrow the ranges, or give an initial setting.',
    );
  }

  /** Changes a parameter or a few, by steps of all sizes. One that becomes active is drawn afresh. */
  near({ setting }: Candidate): Candidate | undefined {
    const active = this.axes.filter(({ name }) => valueIn(setting, name) !== undefined);
    const changed = new Set<Dimension>();
    do changed.add(active[Math.floor(this.uniform() * active.length)] ?? item(this.space.dimensions, 0));
    while (this.uniform() < 0.5);
    return this.build((domain, dimension) => {
      const value = valueIn(setting, dimension.name);
      if (value === undefined || !contains(domain, value)) return valueAt(domain, this.uniform());
      return changed.has(dimension) ? this.step(domain, dimension, value) : value;
    });
  }

  /** The setting with the named parameter as in `other`, which also gives those that then lack a value. */
  graft(setting: Setting, name: string, other: Setting): Candidate | undefined {
    return this.build((domain, dimension) => {
      const sources = dimension.name === name ? [other, setting] : [setting, other];
      const values = sources.flatMap((source) => valueIn(source, dimension.name) ?? []);
      return values.find((value) => contains(domain, value)) ?? valueAt(domain, 0.5);
    });
  }

  private step(domain: Domain, { parameter }: Dimension, value: ParameterValue): ParameterValue {
    const [position, size] = [positionOf(domain, value), sizeOf(domain)];
    if (kindOf(parameter) === 'categorical') {
      return valueAt(domain, (position + Math.ceil(this.uniform() * (size - 1)) / size) % 1);
    }
    const direction = this.uniform() < 0.5 ? -1 : 1;
    const length = Math.max(1 / size, 0.6 * 30 ** -this.uniform());
    return valueAt(domain, position + direction * length);
  }

  private build(choose: Parameters<Space['build']>[0]): Candidate | undefined {
    const setting = this.space.build(choose);
    return setting && this.locate(setting);
  }
}
