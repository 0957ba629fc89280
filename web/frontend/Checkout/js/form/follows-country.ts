/** A field that changes with the country of its address. */
export interface FollowsCountry {
  update(countryId: string): void;
}

export default { imports: { update: '${ $.provider }:${ $.parentScope }.country_id' } };
