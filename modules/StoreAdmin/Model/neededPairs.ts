import { resolve } from '#framework/context';
import { allowedCurrencies } from '#modules/Directory/Api/currency';
import { baseCurrency } from '#modules/Directory/Api/money';
import { Stores } from '#modules/Store/Api/Stores';

/** For each base currency in use, the others that a store view with that base allows. */
export async function neededPairs(): Promise<{ name: string; from: string; to: string }[]> {
  const pairs = (await resolve(Stores).list()).flatMap((store) => {
    const from = baseCurrency(store);
    const others = allowedCurrencies(store).filter((to) => to !== from);
    return others.map((to) => ({ name: `${from}_${to}`, from, to }));
  });
  const unique = new Map(pairs.map((pair) => [pair.name, pair]));
  return [...unique.values()].sort((first, second) => first.name.localeCompare(second.name));
}
