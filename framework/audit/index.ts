export { AuditList, findingsOf, type Audit } from './Audit';
