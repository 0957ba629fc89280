export { ifLockIsFree, withAdvisoryLock } from './advisoryLock';
export { connectionPool } from './connection';
export { migrate } from './migrate';
export { captureStatements, execute, isUniqueViolation, query, queryOne } from './query';
export { fieldList, insertRecords, queryRecords } from './records';
export { rendersPublicPage, replica } from './Replica';
export { escapeLike, identifier, joinSql, sql, type Sql } from './sql';
export { afterCommit, currentTransaction, db, savepoint, transaction } from './transaction';
