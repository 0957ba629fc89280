export { ConfirmedSave } from '../Model/ConfirmedSave';
export { requireOwnRights } from '../Model/ownRights';
