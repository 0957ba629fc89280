export { toWire } from './convert';
export { default as RestController, restErrorResponse, type ParameterOverrider } from './RestController';
export { restRoutes } from './restRoutes';
export { decimal, parseInput, type MethodSchema } from './schema';
export { criteriaSql, filterSql, searchCriteriaInput, searchResultsSchema } from './searchCriteria';
export type { Filter, SearchCriteria, SearchField, SearchFields, SearchResults } from './searchCriteria';
