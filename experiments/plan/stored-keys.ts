// The keys that a database's runs should have, worked out from the database alone.

import type { StoredConfiguration, StoredInstance } from '../../db/planned.js';
import type { KeyFinder, KeysOfRun } from '../../db/read/verify.js';
import { firstJobFinder } from '../../src/kernel/first-jobs.js';
import { BUILT_IN_VERSION, findBuiltIn, isOurs } from '../../src/procedures.js';
import type { Recipe } from '../../src/solver.js';
import { InputError } from '../../src/util/errors.js';
import { hashOf } from '../../src/util/hashes.js';
import { cached } from '../../src/util/lists.js';
import { continuationKey, externalKey } from './computations.js';
import { storedSearchKeys } from './search-family.js';

type Continuation = { readonly order: Recipe['order']; readonly key: string } | 'invalid';

/** An external algorithm's version is a hash, where a built-in procedure's is a small number. */
const isExternal = ({ version }: StoredConfiguration) => /[\da-f]{8}/.test(version);

/** Returns, for an instance and its times, the keys that each of its runs may have. */
export function keyFinder(): KeyFinder {
  const continuations = new Map<StoredConfiguration, Continuation>();
  return (instance, shop) => {
    const firstJob = shop && firstJobFinder(shop);
    const firstJobs = new Map<string, number>();
    const externalKeys = externalKeysOn(instance);
    return (configuration, repetition) => {
      if (isOurs(configuration.procedure, configuration.version)) {
        return storedSearchKeys(configuration, instance.name, repetition);
      }
      if (isExternal(configuration)) return externalKeys(configuration, repetition);
      if (!firstJob || configuration.version !== BUILT_IN_VERSION) return undefined;
      const continuation = cached(continuations, configuration, () => continuationOf(configuration));
      if (continuation === 'invalid') return [];
      const { order, key } = continuation;
      if ('priority' in order) return [key];
      const { firstRule, lambda } = order;
      return [`${cached(firstJobs, `${firstRule} ${lambda}`, () => firstJob(firstRule, lambda)) + 1} ${key}`];
    };
  };
}

function continuationOf({ procedure, setting }: StoredConfiguration): Continuation {
  try {
    const described = findBuiltIn(procedure);
    const recipe = described?.isOurs === false ? described.recipe(setting) : undefined;
    return recipe ? { order: recipe.order, key: continuationKey(recipe) } : 'invalid';
  } catch (error) {
    if (error instanceof InputError) return 'invalid';
    throw error;
  }
}

/** A command's key covers the bytes of the user's file, and a module's does not. Older databases lack their hash. */
function externalKeysOn({ name, shopHash, scenario, fingerprint, fileHash }: StoredInstance): KeysOfRun {
  const isKnown =
    fingerprint === hashOf(name, shopHash, scenario?.tardinessFactor, scenario?.dueDateRange, fileHash);
  if (!isKnown) return () => undefined;
  const inputs = fileHash === null ? [undefined] : [fileHash, undefined];
  return ({ procedure, version, parameters }, repetition) =>
    inputs.map((input) => externalKey({ name: procedure, version }, parameters, repetition, name, input));
}
