import { DistributionObject } from './distribution.js';
import { findObjectFamily } from './names.js';
import { readParameters } from './parameters.js';

export function makedist(name: string, parameters = {}): DistributionObject {
  const family = findObjectFamily(name);
  return new DistributionObject(family, readParameters(family, parameters));
}
