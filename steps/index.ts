export type { Tester } from '../tester/tester.js';
export type { Table } from './definition.js';
export { Given, Then, When, type StepOptions } from './user-steps.js';
