export * from '../../../src/report/section/callouts';
