export * from '../../../src/report/plots/plot';
