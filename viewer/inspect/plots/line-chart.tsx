export * from '../../../src/report/plots/line-chart';
