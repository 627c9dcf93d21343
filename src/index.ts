export * from './rule-api.js';
export { RuleTester } from './testing/rule-tester.js';
