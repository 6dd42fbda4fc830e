export * from '../../../src/report/plots/chart';
