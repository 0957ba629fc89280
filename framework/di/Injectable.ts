/**
 * Holds the injected object for a class that extends another. Narrow its type in the subclass:
 * `declare protected readonly deps: Deps<typeof MyBlock>;`
 * @api
 */
export abstract class Injectable {
  constructor(protected readonly deps: object) {}
}
