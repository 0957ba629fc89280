export { parseWire, toWire } from './convert';
export { openApiDocument, type OpenApiDocument, type Operation } from './openApi';
export { default as RestController, restErrorResponse, type ParameterOverrider } from './RestController';
export { restRoutes, schemaOf } from './restRoutes';
export { base64Bytes, decimal, parseInput, type MethodSchema } from './schema';
export { criteriaSql, filterSql, searchCriteriaInput, searchResultsSchema } from './searchCriteria';
export type { Filter, SearchCriteria, SearchField, SearchFields, SearchResults } from './searchCriteria';
export { searchTable, type SearchedTable } from './searchTable';
export type { JsonSchema } from './WireSchemas';
